package grace

import (
	"iter"
	"maps"
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// A Kind is a sort of declaration, as messages name it.
type Kind string

// The kinds.
const (
	Method        Kind = "method"
	Type          Kind = "type"
	Constant      Kind = "def"
	Variable      Kind = "var"
	Nickname      Kind = "import"
	Alias         Kind = "alias"
	Parameter     Kind = "parameter"
	TypeParameter Kind = "type parameter"
	Control       Kind = "control structure" // one of the standard dialect's families of names
)

// A Declaration gives a meaning to a canonical name. A var makes two: its reader and its writer.
type Declaration struct {
	Name           string
	Kind           Kind
	TypeParameters int
	Public         bool
	Required       bool // it is a marker, and gives way to any other
	Once           bool
	Fresh          bool // a method whose result an heir can take as its parent

	Node    ast.Statement // nil for a parameter, and for an outline that has not been needed
	Outline *Outline
	Module  *Module // what a nickname stands for

	at        source.Span
	scope     *scope
	original  *Declaration // what an alias stands for
	reached   bool         // the rules have passed the end of a temporary's declaration
	completed bool         // an outline has been parsed and checked
	yield     *manifest
	grounded  progress // of the search for a type defined by itself

	isDialectDefault bool // it is a method of some dialect's graceObject
}

// At returns the place of the name that the declaration declares.
func (d *Declaration) At() source.Span { return d.at }

// Owner returns the innermost object around the declaration, which for an attribute is the object that declares it.
func (d *Declaration) Owner() *Object { return d.scope.self }

// Hoisted reports whether some temporary of the same body as this one is mentioned before its declaration has ended.
func (d *Declaration) Hoisted() bool { return d.scope.hoisted }

// InLibrary reports whether the declaration is an outlined one of the library.
func (d *Declaration) InLibrary() bool { return d.Outline != nil }

// A progress says how far a search has got, so that one which comes back to itself can tell.
type progress int

const (
	notBegun progress = iota
	begun
	ended
)

// A scope is one link of Γ.
type scope struct {
	outer   *scope
	names   map[string]*Declaration
	ordered []*Declaration

	self     *Object // the innermost object
	isObject bool    // the names are the attributes of self
	unborn   bool    // the scope of a parent expression, in which self does not exist yet
	inMethod bool    // a return has a method to end
	hoisted  bool    // some temporary is mentioned before its declaration has ended
}

func (s *scope) nested() *scope { return &scope{outer: s, self: s.self, inMethod: s.inMethod} }

// add keeps the first declaration of a name. The rule Declaration reports any other.
func (s *scope) add(d *Declaration) *Declaration {
	d.scope = s
	if d.Name == ast.Wildcard || s.names[d.Name] != nil {
		return d
	}
	if s.names == nil {
		s.names = map[string]*Declaration{}
	}
	s.names[d.Name], s.ordered = d, append(s.ordered, d)
	return d
}

func (s *scope) addName(name syntax.Name, kind Kind) *Declaration {
	return s.add(&Declaration{Name: name.Text, Kind: kind, at: name.Span})
}

// parameterScope holds the type parameters and the parameters of a method, a type, a signature or a block.
func (p *Checked) parameterScope(
	owner source.Located, outer *scope, generics ast.Generics, parameters []*ast.Parameter,
) *scope {
	if s := p.scopes[owner]; s != nil {
		return s
	}
	s := outer.nested()
	for _, name := range generics.TypeParameters {
		s.addName(name, TypeParameter)
	}
	for _, parameter := range parameters {
		s.addName(parameter.Name, Parameter)
	}
	p.scopes[owner] = s
	return s
}

// methodScope holds a method's temporaries. Around it is the scope of the parameters.
func (p *Checked) methodScope(m *ast.Method, outer *scope) *scope {
	if p.scopes[m] == nil {
		parameters := p.parameterScope(m.Signature, outer, m.Signature.Generics, m.Signature.Parameters)
		p.scopes[m] = p.bodyScope(m.Body, parameters)
		p.scopes[m].inMethod = true
	}
	return p.scopes[m]
}

func (p *Checked) bodyScope(body []ast.Statement, outer *scope) *scope {
	s := outer.nested()
	for _, statement := range body {
		p.declare(s, statement)
	}
	return s
}

// declare adds what a statement declares, if anything.
func (p *Checked) declare(in *scope, statement ast.Statement) {
	var d *Declaration
	switch s := statement.(type) {
	case *ast.Variable:
		d = declareVariable(in, s)
	case *ast.Method:
		d = in.addName(s.Signature.Name, Method)
		d.TypeParameters, d.Public = len(s.Signature.TypeParameters), s.Annotations.Has(ast.Public)
		d.Required = s.Marker
		_, endsInObject := Result(s).(*ast.Object)
		d.Once, d.Fresh = s.Once, endsInObject && !s.Once && !returnsEarly(s)
	case *ast.TypeDeclaration:
		d = in.addName(s.Name, Type)
		d.TypeParameters, d.Public = len(s.TypeParameters), s.Annotations.Has(ast.Public)
	case *ast.Import:
		d = in.addName(s.Name, Nickname)
		d.Public = s.Annotations.Has(ast.Readable)
	default:
		return
	}
	d.Node, p.Declared[statement] = statement, d
}

func declareVariable(in *scope, v *ast.Variable) *Declaration {
	reader := in.addName(v.Name, Constant)
	reader.Public, reader.Required = v.Annotations.Has(ast.Readable), v.Annotations.Has(required, abstract)
	if !v.Constant {
		reader.Kind = Variable
	}
	if !v.Constant && v.Name.Text != ast.Wildcard {
		in.add(&Declaration{
			Name: ast.Writer(v.Name.Text), Kind: Variable, Node: v, at: v.Name.Span,
			Public: v.Annotations.Has(ast.Writable), Required: reader.Required,
		})
	}
	return reader
}

// node returns a declaration's statement, which an outline has to parse first.
func (p *Checked) node(d *Declaration) ast.Statement {
	if d.Node == nil && d.Outline != nil {
		d.Node = d.Outline.Parse()
		p.Declared[d.Node] = d
	}
	return d.Node
}

// A Target is a declaration, with the object that an implicit request asks for it.
// A parameter or a temporary has no holder.
type Target struct {
	*Declaration
	Holder *Object
}

// Direct reports whether the holder declares the attribute itself, rather than getting it by reuse.
func (t Target) Direct() bool { return t.Holder != nil && t.scope == t.Holder.scope }

// lookUp finds the innermost meaning of a name, and the scope that gives it. The scope is nil for the dialect's names.
func (p *Checked) lookUp(name string, from *scope) (Target, *scope) {
	module := from.self.Module
	for s := from; s != nil; s = s.outer {
		d := s.names[name]
		switch {
		case s.isObject:
			if d = p.Attribute(s.self, name); d != nil {
				return p.unbundled(Target{d, s.self}), s
			}
		case s.unborn:
			if d = s.self.scope.names[name]; d != nil && d.Kind == Nickname {
				return Target{d, s.self}, s
			}
		case d != nil:
			return Target{d, nil}, s
		}
	}
	return p.lookUpInDialect(name, module), nil
}

// declaredDirectly finds a name among the declarations that the scopes spell out.
func (s *scope) declaredDirectly(name string) *Declaration {
	for ; s != nil; s = s.outer {
		if d := s.names[name]; d != nil {
			return d
		}
	}
	return nil
}

// visibleNames yields the names that an implicit request could use.
func (p *Checked) visibleNames(from *scope) iter.Seq[string] {
	return func(yield func(string) bool) {
		names := p.dialectNames(from.self.Module)
		for s := from; s != nil; s = s.outer {
			names = slices.AppendSeq(names, maps.Keys(s.names))
			if s.isObject {
				names = append(names, p.AttributeNames(s.self)...)
			}
		}
		slices.Values(names)(yield)
	}
}

// bindings lists the innermost declarations, outermost first, for a derivation.
func (s *scope) bindings() []spec.Binding {
	const maxShown = 40
	var bindings []spec.Binding
	for ; s != nil; s = s.outer {
		for _, d := range slices.Backward(s.ordered) {
			if len(bindings) == maxShown {
				break
			}
			bindings = append(bindings, spec.Binding{Name: d.Name, Value: string(d.Kind)})
		}
	}
	slices.Reverse(bindings)
	return bindings
}

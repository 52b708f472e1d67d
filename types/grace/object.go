package grace

import (
	"maps"
	"slices"

	ast "github.com/sem-lang/sem/syntax/grace"
)

// An Object is what the text says of the objects that one constructor makes, or of a module.
type Object struct {
	Module  *Module
	Outer   *Object // the object around it; for a module, nil
	Depth   int     // 0 for a module
	Body    []ast.Statement
	Parents []*Parent // the inherited one first

	scope      *scope
	composed   progress
	attributes map[string]*Declaration // what is known so far of the reused ones
	reused     bool
	trait      bool // it was declared as one, so the rule Trait reports whatever else it holds
}

// A Parent is an inherit or use clause, with the object that it brings in. That is nil if the clause is wrong.
type Parent struct {
	*ast.Reuse
	Object *Object

	scope   *scope
	problem string
}

// Declarations returns the object's own declarations, in order.
func (o *Object) Declarations() []*Declaration { return o.scope.ordered }

// objectOf returns the object that a constructor makes.
func (p *Checked) objectOf(e *ast.Object, outer *scope) *Object {
	if p.Objects[e] == nil {
		around := outer.self
		o := &Object{Module: around.Module, Outer: around, Depth: around.Depth + 1, Body: e.Body, trait: e.Trait}
		p.Objects[e] = p.newObject(o, outer, nil)
	}
	return p.Objects[e]
}

func (p *Checked) newObject(o *Object, outer *scope, outlines []*Outline) *Object {
	o.scope = &scope{outer: outer, self: o, isObject: true, names: make(map[string]*Declaration, len(outlines))}
	for _, statement := range o.Body {
		p.declare(o.scope, statement)
	}
	declarations := make([]Declaration, len(outlines))
	for i, line := range outlines {
		declarations[i] = line.declaration()
		o.scope.add(&declarations[i])
	}
	for _, statement := range o.Body {
		if clause, ok := statement.(*ast.Reuse); ok {
			o.addParent(clause)
		}
	}
	p.noteUserMethods(o)
	return o
}

func (p *Checked) noteUserMethods(o *Object) {
	for _, d := range o.Declarations() {
		if d.at.InUserCode() {
			p.UserMethods[d.Name] = true
		}
	}
}

func (line *Outline) declaration() Declaration {
	return Declaration{
		Name: line.Name, Kind: line.Kind, TypeParameters: line.TypeParameters, Public: !line.Confidential,
		Once: line.Once, Fresh: line.Fresh, Outline: line,
	}
}

func (o *Object) addParent(clause *ast.Reuse) {
	parent := &Parent{Reuse: clause, scope: &scope{outer: o.scope.outer, self: o, unborn: true}}
	if clause.Use {
		o.Parents = append(o.Parents, parent)
	} else {
		o.Parents = slices.Insert(o.Parents, 0, parent)
	}
	for _, alias := range clause.Aliases {
		o.scope.addName(alias.New.Name, Alias)
	}
}

// compose finds an object's parents, once.
func (p *Checked) compose(o *Object) {
	if o.composed != notBegun {
		return
	}
	o.composed = begun
	for _, parent := range o.Parents {
		parent.Object, parent.problem = p.freshObject(parent)
		if parent.Object != nil {
			p.adopt(o, parent)
		}
	}
	o.composed = ended
}

// A legacy sums up all the reused declarations of a name, so that most questions need no search through the ancestors.
type legacy struct{ exists, isType, isGeneric bool }

// bequeath records that an object is reused, and adds its declarations to the legacies of their names.
func (p *Checked) bequeath(o *Object) {
	if o.reused {
		return
	}
	o.reused = true
	for name, d := range o.scope.names {
		known := p.inherited[name]
		p.inherited[name] = legacy{true, known.isType || d.Kind == Type, known.isGeneric || d.TypeParameters > 0}
	}
}

// adopt records that an object has a parent, and what the aliases of its attributes stand for.
func (p *Checked) adopt(heir *Object, parent *Parent) {
	p.bequeath(parent.Object)
	for _, alias := range parent.Aliases {
		d, old := heir.scope.names[alias.New.Name.Text], p.Attribute(parent.Object, alias.Old.Name.Text)
		if d != nil && d.Kind == Alias && old != nil {
			d.original, d.TypeParameters = old, old.TypeParameters
		}
	}
}

// Attribute finds the declaration that answers a name in an object, or nil. A marker gives way to a reused attribute.
func (p *Checked) Attribute(o *Object, name string) *Declaration {
	own := o.scope.names[name]
	if own != nil && !own.Required {
		return own
	}
	if reused := p.reusedAttribute(o, name); reused != nil && (own == nil || !reused.Required) {
		return reused
	}
	return own
}

// reusedAttribute finds the attribute that an object gets from its parents or from graceObject, or nil.
func (p *Checked) reusedAttribute(o *Object, name string) *Declaration {
	p.compose(o)
	found, known := o.attributes[name]
	switch {
	case known:
		return found
	case len(o.Parents) == 0 || !p.inherited[name].exists && p.Defaults.scope.names[name] == nil:
		return p.defaultOf(o.Module, name)
	case o.Parents[0].Use:
		found = p.defaultOf(o.Module, name)
	}
	for _, parent := range o.Parents {
		d := p.Offered(parent, name)
		if d != nil && p.strength(d) >= p.strength(found) && (!p.isDefault(d) || !p.isDefault(found)) {
			found = d
		}
	}
	if o.composed == ended {
		if o.attributes == nil {
			o.attributes = map[string]*Declaration{}
		}
		o.attributes[name] = found
	}
	return found
}

// TypeParameters counts the type parameters of a parent's attribute. It gives 0 if the parent has no such attribute.
func (p *Checked) TypeParameters(parent *Parent, name string) int {
	if p.inherited[name].isGeneric {
		if d := p.inParent(parent, name); d != nil {
			return d.TypeParameters
		}
	}
	return 0
}

// inParent finds the declaration that answers a name in a parent, whether or not the clause excludes it.
func (p *Checked) inParent(parent *Parent, name string) *Declaration {
	if parent.Object == nil {
		return nil
	}
	return p.Attribute(parent.Object, name)
}

// Offered finds the attribute that an inherit or use clause brings in under its own name, or nil.
func (p *Checked) Offered(parent *Parent, name string) *Declaration {
	if slices.ContainsFunc(parent.Excludes, func(s *ast.Signature) bool { return s.Name.Text == name }) {
		return nil
	}
	return p.inParent(parent, name)
}

// A strength says which of two reused attributes wins. Between equals the later does, unless they are defaults.
type strength int

const (
	absent strength = iota
	marker
	byDefault
	defined
)

func (p *Checked) strength(d *Declaration) strength {
	switch {
	case d == nil:
		return absent
	case d.Required:
		return marker
	case p.isDefault(d):
		return byDefault
	}
	return defined
}

func (p *Checked) isDefault(d *Declaration) bool {
	return d != nil && (d.scope == p.Defaults.scope || d.isDialectDefault)
}

// AttributeNames lists, in order, the names that an object and its ancestors declare. Some may have been excluded.
func (p *Checked) AttributeNames(o *Object) []string {
	names, seen := map[string]*Declaration{}, map[*Object]bool{nil: true}
	var collect func(*Object)
	collect = func(o *Object) {
		if seen[o] {
			return
		}
		seen[o] = true
		maps.Copy(names, o.scope.names)
		p.compose(o)
		for _, parent := range o.Parents {
			collect(parent.Object)
		}
	}
	collect(o)
	return slices.Sorted(maps.Keys(names))
}

// incomplete reports whether a faulty clause has left some of an object's attributes unknown.
func (o *Object) incomplete() bool {
	return slices.ContainsFunc(o.Parents, func(p *Parent) bool { return p.Object == nil || p.Object.incomplete() })
}

// notTrait returns the first statement that keeps an object from being a trait, and what it is.
func (o *Object) notTrait() (ast.Statement, string) {
	for _, statement := range o.Body {
		if what := barredFromTraits(statement); what != "" {
			return statement, what
		}
	}
	return nil, ""
}

func (o *Object) isStateless() bool {
	statement, _ := o.notTrait()
	return statement == nil
}

func barredFromTraits(statement ast.Statement) string {
	switch s := statement.(type) {
	case *ast.Variable:
		if s.Value != nil || !s.Annotations.Has(required, abstract, annotation) {
			return "a field"
		}
	case *ast.Reuse:
		if !s.Use {
			return "an inherit clause"
		}
	case ast.Expr:
		return "code outside its methods"
	}
	return ""
}

package grace

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// Print returns program text that parses, in the module's edition, to the same tree.
// A desugared tree is printed as the text that desugars to it.
func Print(module *Module) string {
	p := &printer{edition: module.Edition}
	p.Layout = module.Edition == Current
	lines(p, module.Body, p.statement)
	return p.String()
}

type printer struct {
	syntax.Printer
	edition Edition
	inlined int // how many phrases that may hold no line break are open
}

func lines[Item any](p *printer, items []Item, write func(Item)) {
	for _, item := range items {
		write(item)
		if p.edition == Edition2017 {
			p.Write(";")
		}
		p.EndLine()
	}
}

// braced prints the items of a code block whose opening brace has been written, and its closing brace.
func braced[Item syntax.Node](p *printer, items []Item, write func(Item)) {
	switch {
	case len(items) == 0:
		p.Write(" }")
	case p.inlined > 0 || len(items) == 1 && !hasBraces(items[0]):
		p.Write(" ")
		syntax.Separated(&p.Printer, items, "; ", write)
		p.Write(" }")
	default:
		p.Indented(func() { lines(p, items, write) })
		p.Write("}")
	}
}

func hasBraces(tree syntax.Node) (found bool) {
	syntax.Walk(tree, func(node syntax.Node) bool {
		switch node.(type) {
		case *Block, *Object, *Interface, *Method, *Class:
			found = true
		}
		return !found
	})
	return found
}

func (p *printer) body(statements []Statement) {
	p.Write(" {")
	braced(p, statements, p.statement)
}

func (p *printer) statement(statement Statement) {
	switch s := statement.(type) {
	case *Dialect:
		p.after("dialect ", s.Path)
	case *Import:
		p.after("import ", s.Path)
		p.declared(" as ", s.Name, s.Type, s.Annotations)
	case *Variable:
		p.variable(s)
	case *Method:
		p.method(s)
	case *Class:
		p.class(s)
	case *TypeDeclaration:
		p.Write("type ", s.Name.Text)
		p.generics(s.Generics)
		p.annotations(s.Annotations)
		p.after(" = ", s.Value)
	case *Reuse:
		p.reuse(s)
	case *Return:
		p.Write("return")
		p.after(" ", s.Value)
	case *Assign:
		p.assign(s)
	case Expr:
		p.expr(s)
	}
}

// after prints an expression, if there is one, after the words that introduce it.
func (p *printer) after(words string, e Expr) {
	if e != nil {
		p.Write(words)
		p.expr(e)
	}
}

func (p *printer) declared(keyword string, name syntax.Name, declared Expr, annotations Annotations) {
	p.Write(keyword, name.Text)
	p.after(": ", declared)
	p.annotations(annotations)
}

func (p *printer) variable(v *Variable) {
	keyword, sign := "var ", " := "
	if v.Constant {
		keyword, sign = "def ", " = "
	}
	p.declared(keyword, v.Name, v.Type, v.Annotations)
	p.after(sign, v.Value)
}

func (p *printer) method(m *Method) {
	if body, ok := improperTrait(m); ok {
		p.class(&Class{Once: m.Once, Trait: true, Signature: m.Signature, Annotations: m.Annotations, Body: body})
		return
	}
	if m.Once {
		p.Write("once ")
	}
	p.definition("method ", m.Signature, m.Annotations, m.Marker, m.Body)
}

// improperTrait finds a desugared trait that holds what no trait may. Only the keyword keeps that an error.
func improperTrait(m *Method) (body []Statement, found bool) {
	if len(m.Body) != 1 {
		return nil, false
	}
	object, ok := m.Body[0].(*Object)
	if !ok || !object.Trait {
		return nil, false
	}
	for _, statement := range object.Body {
		switch s := statement.(type) {
		case *Method, *TypeDeclaration:
		case *Reuse:
			found = found || !s.Use
		default:
			found = true
		}
	}
	return object.Body, found
}

func (p *printer) class(c *Class) {
	keyword := "class "
	if c.Trait {
		keyword = "trait "
	}
	if c.Once {
		p.Write("once ")
	}
	p.definition(keyword, c.Signature, c.Annotations, c.Marker, c.Body)
}

func (p *printer) definition(keyword string, s *Signature, annotations Annotations, marker bool, body []Statement) {
	p.Write(keyword)
	p.signature(s)
	p.annotations(annotations)
	if !marker {
		p.body(body)
	}
}

func (p *printer) signature(s *Signature) {
	spell(p, s.Name.Text, s.Parameters, func() { p.generics(s.Generics) }, p.parameter)
	p.after(" → ", s.Result)
}

// spell prints a canonical name with items in place of its underscores.
func spell[Item any](p *printer, name string, items []Item, afterFirstWord func(), write func(Item)) {
	for i, piece := range Pieces(name) {
		if i > 0 {
			p.Write(" ", piece.Word)
		} else {
			p.Write(piece.Word)
			afterFirstWord()
		}
		p.Parenthesised(piece.Arity > 0, func() { syntax.Separated(&p.Printer, items[:piece.Arity], ", ", write) })
		items = items[piece.Arity:]
	}
}

func (p *printer) parameter(parameter *Parameter) {
	if parameter.Name.Text == "" {
		_, bare := parameter.Type.(*Named)
		p.Parenthesised(bare, func() { p.expr(parameter.Type) })
		return
	}
	p.declared("", parameter.Name, parameter.Type, nil)
}

func (p *printer) generics(g Generics) {
	if g.TypeParameters == nil {
		return
	}
	p.Write("⟦", strings.Join(syntax.Map(g.TypeParameters, syntax.Name.String), ", "))
	if g.Conditions != nil {
		p.Write(" where ")
		syntax.Separated(&p.Printer, g.Conditions, ", ", p.condition)
	}
	p.Write("⟧")
}

func (p *printer) condition(c *Condition) { p.after(c.Name.Text+" "+c.Relation+" ", c.Bound) }

func (p *printer) annotation(a *Annotation) { spell(p, a.Name, a.Arguments, func() {}, p.expr) }

func (p *printer) annotations(annotations Annotations) {
	if len(annotations) > 0 {
		p.Write(" is ")
		syntax.Separated(&p.Printer, annotations, ", ", p.annotation)
	}
}

func (p *printer) reuse(r *Reuse) {
	keyword := "inherit "
	if r.Use {
		keyword = "use "
	}
	p.after(keyword, r.Parent)
	for _, alias := range r.Aliases {
		p.Write(" alias ")
		p.signature(alias.New)
		p.annotations(alias.Annotations)
		p.Write(" = ")
		p.signature(alias.Old)
	}
	for _, excluded := range r.Excludes {
		p.Write(" exclude ")
		p.signature(excluded)
	}
}

func (p *printer) assign(a *Assign) {
	p.receiver(a.Receiver)
	p.after(a.Name.Text+" := ", a.Value)
}

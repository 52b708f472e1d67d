package cool

import (
	"reflect"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A builder turns a parse into the surface tree.
type builder struct {
	syntax.Tokens
	edition Edition
}

func (b builder) class(c *class) *Class {
	return &Class{b.Span(c.Extent), b.Name(c.Name), b.OptionalName(c.Parent), syntax.Map(c.Features, b.feature)}
}

func (b builder) feature(f *feature) Feature {
	span, name := b.Span(f.Extent), b.Name(f.Name)
	if m := f.Method; m != nil {
		return &Method{span, name, syntax.Map(m.Formals, b.formal), b.Name(m.Result), b.expression(m.Body)}
	}
	return &Attribute{span, name, b.Name(f.Attribute.Type), b.expression(f.Attribute.Init)}
}

func (b builder) formal(f *formal) *Formal {
	name, declared := b.Name(f.Name), b.Name(f.Type)
	return &Formal{name.Through(declared), name, declared}
}

// expression keeps an absent expression absent.
func (b builder) expression(e *expression) Expr {
	if e == nil {
		return nil
	}
	left, c := b.arithmetic(e.Left), e.Comparison
	if c == nil {
		return left
	}
	return binary(b.Span(e.Left.Extent).Through(b.Span(c.Right.Extent)), b.Of(c.Operator), left, b.arithmetic(c.Right))
}

func (b builder) arithmetic(a *arithmetic) Expr {
	return syntax.Fold(syntax.Chain(&operation{Operand: a.First}, a.Rest, b.link), precedence, binary)
}

func (b builder) link(o *operation) syntax.Operand[Expr] {
	return syntax.Link(b.Tokens, o.Operator, o.Operand.Extent, b.operand(o.Operand))
}

func binary(span source.Span, operator syntax.Token, left, right Expr) Expr {
	return &Binary{span, operator.Name(), left, right}
}

func (b builder) operand(o *operand) Expr {
	span := b.Span(o.Extent)
	switch {
	case o.Assignment != nil:
		return &Assign{span, b.Name(o.Assignment.Name), b.expression(o.Assignment.Value)}
	case o.Operand != nil:
		return &Unary{span, o.Prefix, b.operand(o.Operand)}
	case o.Not != nil:
		return &Unary{span, "not", b.expression(o.Not)}
	case o.Let != nil:
		return &Let{Span: span, Bindings: syntax.Map(o.Let.Bindings, b.binding), Body: b.expression(o.Let.Body)}
	}
	e := b.primary(o.Primary)
	for _, d := range o.Dispatches {
		e = &Dispatch{span.Through(b.Span(d.Extent)), e, b.OptionalName(d.Static), b.Name(d.Method), b.expressions(d.Arguments.List)}
	}
	return e
}

func (b builder) binding(d *binding) *Binding {
	return &Binding{b.Span(d.Extent), b.Name(d.Name), b.Name(d.Declaration.Type), b.expression(d.Declaration.Init)}
}

func (b builder) primary(p *primary) Expr {
	span := b.Span(p.Extent)
	switch {
	case p.Arguments != nil:
		return &Dispatch{Span: span, Method: b.Name(p.Name), Arguments: b.expressions(p.Arguments.List)}
	case syntax.Captured(p.Name):
		return &Var{Span: span, Name: p.Name.Value}
	case syntax.Captured(p.Constant):
		return constant(b.Of(p.Constant))
	case syntax.Captured(p.New):
		return &New{span, b.Name(p.New)}
	case p.Block != nil:
		return &Block{span, b.expressions(p.Block)}
	case p.If != nil:
		return &If{span, b.expression(p.If[0]), b.expression(p.If[1]), b.expression(p.If[2])}
	case p.While != nil:
		return &While{span, b.expression(p.While[0]), b.expression(p.While[1])}
	case p.Subject != nil:
		return &Case{span, b.expression(p.Subject), syntax.Map(p.Branches, b.branch)}
	}
	return b.parenthesised(span, b.expression(p.Inner))
}

func (b builder) parenthesised(span source.Span, e Expr) Expr {
	if b.edition != Virginia {
		return e
	}
	if x, isVar := e.(*Var); isVar {
		x.Bare = x.Identifier().Span
	}
	reflect.ValueOf(e).Elem().FieldByName("Span").Set(reflect.ValueOf(span)) // Every node embeds one.
	return e
}

func (b builder) expressions(list []*expression) []Expr { return syntax.Map(list, b.expression) }

func (b builder) branch(c *branch) *Branch {
	return &Branch{b.Span(c.Extent), b.Name(c.Formal.Name), b.Name(c.Formal.Type), b.expression(c.Body)}
}

func constant(token syntax.Token) Expr {
	switch token.Kind {
	case integer:
		return &Int{token.Span, token.Text}
	case stringLiteral:
		return &String{token.Span, token.Value}
	default:
		return &Bool{token.Span, token.Text == "true"}
	}
}

package cool

import (
	"reflect"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A builder turns a parse into the surface tree.
type builder struct {
	syntax.Tokens
	edition   Edition
	operators syntax.Operators[*operand, Expr]
}

func newBuilder(tokens syntax.Tokens, edition Edition) *builder {
	b := &builder{Tokens: tokens, edition: edition}
	b.operators = syntax.Operators[*operand, Expr]{
		Tokens: tokens, Precedence: precedence, Operand: b.operand, Binary: binary,
	}
	return b
}

func (b *builder) class(c *class) *Class {
	return &Class{b.Span(c.Extent), b.Name(c.Name), b.OptionalName(c.Parent), syntax.Map(c.Features, b.feature)}
}

func (b *builder) feature(f *feature) Feature {
	span, name := b.Span(f.Extent), b.First(f.Extent).Name()
	if f.Body != nil {
		return &Method{span, name, syntax.Map(f.Formals, b.formal), b.Name(f.Result), b.expression(f.Body)}
	}
	return &Attribute{span, name, b.Name(f.Type), b.expression(f.Init)}
}

func (b *builder) formal(f *formal) *Formal {
	return &Formal{b.Span(f.Extent), b.First(f.Extent).Name(), b.Name(f.Type)}
}

// expression keeps an absent expression absent.
func (b *builder) expression(e *expression) Expr {
	if e == nil {
		return nil
	}
	left, right := b.arithmetic(&e.arithmetic), e.Compared
	if right == nil {
		return left
	}
	span := b.Across(e.First.Extent, syntax.Last(&right.First, right.Rest))
	return binary(span, b.Before(right.First.Extent).Name(), left, b.arithmetic(right))
}

func (b *builder) arithmetic(a *arithmetic) Expr { return b.operators.Fold(&a.First, a.Rest) }

func binary(span source.Span, operator syntax.Name, left, right Expr) Expr {
	return &Binary{span, operator, left, right}
}

func (b *builder) operand(o *operand) Expr {
	e := b.primary(o)
	for _, d := range o.Dispatches {
		span := b.Across(o.Extent, d.Extent)
		e = &Dispatch{span, e, b.OptionalName(d.Static), b.Name(d.Method), b.expressions(d.Arguments.List)}
	}
	return e
}

// primary builds what comes before an operand's dispatches.
func (b *builder) primary(o *operand) Expr {
	span, first := b.Span(o.Extent), b.First(o.Extent)
	if o.Dispatches != nil {
		span.End = b.Before(o.Dispatches[0].Extent).End
	}
	switch {
	case o.Assigned != nil:
		return &Assign{span, first.Name(), b.expression(o.Assigned)}
	case o.Arguments != nil:
		return &Dispatch{Span: span, Method: first.Name(), Arguments: b.expressions(o.Arguments.List)}
	case o.Inner != nil:
		return b.parenthesised(span, b.expression(o.Inner))
	case o.Compound != nil:
		return b.compound(o.Compound)
	}
	return atom(first)
}

func (b *builder) compound(c *compound) Expr {
	switch span := b.Span(c.Extent); {
	case c.Block != nil:
		return &Block{span, b.expressions(c.Block)}
	case c.If != nil:
		return &If{span, b.expression(c.If[0]), b.expression(c.If[1]), b.expression(c.If[2])}
	case c.Bindings != nil:
		return &Let{Span: span, Bindings: syntax.Map(c.Bindings, b.binding), Body: b.expression(c.Body)}
	case syntax.Captured(c.New):
		return &New{span, b.Name(c.New)}
	case c.While != nil:
		return &While{span, b.expression(c.While[0]), b.expression(c.While[1])}
	case c.Subject != nil:
		return &Case{span, b.expression(c.Subject), syntax.Map(c.Branches, b.branch)}
	case c.Not != nil:
		return &Unary{span, "not", b.expression(c.Not)}
	default:
		return &Unary{span, b.First(c.Extent).Text, b.operand(c.Operand)}
	}
}

func (b *builder) binding(d *binding) *Binding {
	return &Binding{b.Span(d.Extent), b.First(d.Extent).Name(), b.Name(d.Type), b.expression(d.Init)}
}

// parenthesised makes the parentheses part of an expression in Virginia's edition, which reports it at their line.
func (b *builder) parenthesised(span source.Span, e Expr) Expr {
	if b.edition != Virginia {
		return e
	}
	if x, isVar := e.(*Var); isVar {
		x.Bare = x.Identifier().Span
	}
	reflect.ValueOf(e).Elem().FieldByName("Span").Set(reflect.ValueOf(span)) // Every node embeds one.
	return e
}

func (b *builder) expressions(list []*expression) []Expr { return syntax.Map(list, b.expression) }

func (b *builder) branch(c *branch) *Branch {
	return &Branch{b.Span(c.Extent), b.First(c.Extent).Name(), b.Name(c.Type), b.expression(c.Body)}
}

func atom(token syntax.Token) Expr {
	switch token.Kind {
	case objectID:
		return &Var{Span: token.Span, Name: token.Text}
	case integer:
		return &Int{token.Span, token.Text}
	case stringLiteral:
		return &String{token.Span, token.Value}
	default:
		return &Bool{token.Span, token.Text == "true"}
	}
}

package tard

import (
	"slices"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A builder turns a parse into the surface tree.
type builder struct {
	syntax.Tokens
	operators syntax.Operators[*operand, Expr]
}

func newBuilder(tokens syntax.Tokens) *builder {
	b := &builder{Tokens: tokens}
	b.operators = syntax.Operators[*operand, Expr]{
		Tokens: tokens, Precedence: precedence, Operand: b.operand, Binary: binary,
	}
	return b
}

func (b *builder) program(p *program) *Program {
	functions := syntax.Map(p.Functions, b.function)
	return &Program{functions[0].Through(functions[len(functions)-1]), functions}
}

func (b *builder) function(f *function) *Function {
	heading := b.declaration(f.Extent)
	return &Function{b.Span(f.Extent), heading.Type, heading.Name, b.block(&f.Body)}
}

func (b *builder) block(e *block) *Block {
	return &Block{b.Span(e.Extent), syntax.Map(e.Statements, b.statement)}
}

func (b *builder) statement(s *statement) Statement {
	if s.Expression == nil {
		return b.declaration(s.Extent)
	}
	return b.expression(s.Expression)
}

// declaration builds the type and the name that a phrase starts with.
func (b *builder) declaration(phrase syntax.Extent) *Declaration {
	declared, name := b.First(phrase), b.Second(phrase).Name()
	return &Declaration{declared.Through(name), Type(declared.Text), name}
}

// expression keeps an absent expression absent.
func (b *builder) expression(e *expression) Expr {
	switch {
	case e == nil:
		return nil
	case e.Assigned != nil:
		return &Assign{b.Span(e.Extent), variable(b.First(e.Extent)), b.expression(e.Assigned)}
	case e.Or != nil:
		return b.join(e.Extent, b.conjunction(&e.conjunction), e.Or.Extent, b.conjunction(e.Or))
	}
	return b.conjunction(&e.conjunction)
}

func (b *builder) conjunction(c *conjunction) Expr {
	left := b.comparison(&c.comparison)
	if c.And == nil {
		return left
	}
	return b.join(c.Extent, left, c.And.Extent, b.comparison(c.And))
}

func (b *builder) comparison(c *comparison) Expr {
	left := b.arithmetic(&c.arithmetic)
	if c.Compared == nil {
		return left
	}
	return b.join(c.Extent, left, c.Compared.Extent, b.arithmetic(c.Compared))
}

func (b *builder) arithmetic(a *arithmetic) Expr { return b.operators.Fold(&a.First, a.Rest) }

// join applies the operator that stands before the right operand.
func (b *builder) join(leftAt syntax.Extent, left Expr, rightAt syntax.Extent, right Expr) Expr {
	return binary(b.Across(leftAt, rightAt), b.Before(rightAt).Name(), left, right)
}

func binary(span source.Span, operator syntax.Name, left, right Expr) Expr {
	return &Binary{span, operator, left, right}
}

func (b *builder) operand(o *operand) Expr {
	if o.Signed == nil {
		return b.value(&o.value)
	}
	e, span := b.value(o.Signed), b.Span(o.Extent)
	for _, prefix := range slices.Backward(b.Tokens[o.Start():o.Signed.Start()]) {
		e = &Unary{prefix.Through(span), prefix.Text, e}
	}
	return e
}

func (b *builder) value(v *value) Expr {
	switch {
	case v.Inner != nil:
		return b.expression(v.Inner)
	case v.Compound != nil:
		return b.compound(v.Compound)
	}
	return atom(b.First(v.Extent))
}

func (b *builder) compound(c *compound) Expr {
	switch span := b.Span(c.Extent); {
	case c.If != nil:
		return &If{span, b.expression(c.If[0]), b.expression(c.If[1]), b.expression(c.Else)}
	case c.While != nil:
		return &While{span, b.expression(c.While[0]), b.expression(c.While[1])}
	case c.Write != nil:
		return &Write{span, syntax.Map(c.Write, b.expression)}
	case c.Read != nil:
		return &Read{span, syntax.Map(c.Read, func(t *target) *Var { return variable(b.Of(t.Name)) })}
	default:
		return b.block(c.Block)
	}
}

func variable(name syntax.Token) *Var { return &Var{name.Span, name.Text} }

func atom(token syntax.Token) Expr {
	switch token.Kind {
	case identifier:
		return variable(token)
	case integer:
		return &Int{token.Span, token.Text}
	case character:
		return &Char{token.Span, token.Value}
	case stringLiteral:
		return &String{token.Span, token.Value}
	default:
		return &Bool{token.Span, token.Text == "true"}
	}
}

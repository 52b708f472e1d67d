package tard

import (
	"slices"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A builder turns a parse into the surface tree.
type builder struct{ syntax.Tokens }

func (b builder) program(p *program) *Program {
	functions := syntax.Map(p.Functions, b.function)
	return &Program{functions[0].Through(functions[len(functions)-1]), functions}
}

func (b builder) function(f *function) *Function {
	heading, body := b.declaration(f.Heading), b.block(f.Body)
	return &Function{heading.Through(body), heading.Type, heading.Name, body}
}

func (b builder) block(e *block) *Block {
	return &Block{b.Span(e.Extent), syntax.Map(e.Statements, b.statement)}
}

func (b builder) statement(s *statement) Statement {
	if s.Declaration != nil {
		return b.declaration(s.Declaration)
	}
	return b.expression(s.Expression)
}

func (b builder) declaration(d *declaration) *Declaration {
	return &Declaration{b.Of(d.Type).Through(b.Of(d.Name)), Type(d.Type.Value), b.Name(d.Name)}
}

// expression keeps an absent expression absent.
func (b builder) expression(e *expression) Expr {
	switch {
	case e == nil:
		return nil
	case e.Value != nil:
		return &Assign{b.Span(e.Extent), b.variable(e.Target), b.expression(e.Value)}
	case e.Right != nil:
		return binary(b.Span(e.Extent), b.Of(e.Operator), b.conjunction(e.Left), b.conjunction(e.Right))
	}
	return b.conjunction(e.Left)
}

func (b builder) conjunction(c *conjunction) Expr {
	if c.Right == nil {
		return b.comparison(c.Left)
	}
	return binary(b.Span(c.Extent), b.Of(c.Operator), b.comparison(c.Left), b.comparison(c.Right))
}

func (b builder) comparison(c *comparison) Expr {
	if c.Right == nil {
		return b.arithmetic(c.Left)
	}
	return binary(b.Span(c.Extent), b.Of(c.Operator), b.arithmetic(c.Left), b.arithmetic(c.Right))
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
	e := b.value(o.Value)
	for i, operator := range slices.Backward(o.Prefixes) {
		e = &Unary{b.Tokens[o.Pos.Offset+i].Through(b.Span(o.Extent)), operator, e}
	}
	return e
}

func (b builder) value(v *value) Expr {
	span := b.Span(v.Extent)
	switch {
	case syntax.Captured(v.Atom):
		return atom(b.Of(v.Atom))
	case v.Block != nil:
		return b.block(v.Block)
	case v.Write != nil:
		return &Write{span, syntax.Map(v.Write, b.expression)}
	case v.Read != nil:
		return &Read{span, syntax.Map(v.Read, func(t *target) *Var { return b.variable(t.Name) })}
	case v.If != nil:
		return &If{span, b.expression(v.If[0]), b.expression(v.If[1]), b.expression(v.Else)}
	case v.While != nil:
		return &While{span, b.expression(v.While[0]), b.expression(v.While[1])}
	}
	return b.expression(v.Inner)
}

func (b builder) variable(name syntax.Capture) *Var { return &Var{b.Of(name).Span, name.Value} }

func atom(token syntax.Token) Expr {
	switch token.Kind {
	case identifier:
		return &Var{token.Span, token.Text}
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

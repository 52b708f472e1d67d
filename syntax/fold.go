package syntax

import "github.com/sem-lang/sem/syntax/source"

// Precedence gives each binary operator its level. A higher level binds tighter.
type Precedence map[string]int

// An Operand is one link of a chain such as a + b * c.
type Operand[Expr Node] struct {
	Operator Token       // the one before the operand; none in the first link
	Span     source.Span // with any parentheses around the operand
	Expr     Expr
}

// Link makes a link from a parsed operand, and the operator before it if there is one.
func Link[Expr Node](ts Tokens, operator Capture, operand Extent, e Expr) Operand[Expr] {
	link := Operand[Expr]{Span: ts.Span(operand), Expr: e}
	if Captured(operator) {
		link.Operator = ts.Of(operator)
	}
	return link
}

// Chain makes the links of operand (operator operand)*. The first operation has no operator.
func Chain[Operation any, Expr Node](first Operation, rest []Operation, link func(Operation) Operand[Expr]) []Operand[Expr] {
	return Map(append([]Operation{first}, rest...), link)
}

// Fold groups a chain by precedence, and to the left within a level.
func Fold[Expr Node](chain []Operand[Expr], levels Precedence, join func(span source.Span, operator Token, left, right Expr) Expr) Expr {
	pending := make([]Operand[Expr], 0, len(chain))
	reduce := func() {
		left, right := &pending[len(pending)-2], pending[len(pending)-1]
		left.Span = left.Span.Through(right.Span)
		left.Expr = join(left.Span, right.Operator, left.Expr, right.Expr)
		pending = pending[:len(pending)-1]
	}
	for _, link := range chain {
		for len(pending) > 1 && levels[pending[len(pending)-1].Operator.Text] >= levels[link.Operator.Text] {
			reduce()
		}
		pending = append(pending, link)
	}
	for len(pending) > 1 {
		reduce()
	}
	return pending[0].Expr
}

// Map converts each element of a list, as every stage does with a node's children.
func Map[From, To any](list []From, convert func(From) To) []To {
	if len(list) == 0 {
		return nil
	}
	converted := make([]To, len(list))
	for i, element := range list {
		converted[i] = convert(element)
	}
	return converted
}

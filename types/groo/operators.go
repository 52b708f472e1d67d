package groo

import (
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
)

// An operator is a row of Apply_T (report, table 6.2). Its operands all have one type.
type operator struct {
	operands []Type // nil for any type
	compares bool   // the result is bool, not the type of the operands
}

var (
	numbers  = []Type{Int, Float}
	integers = []Type{Int}
	truths   = []Type{Bool}

	binaryOperators = map[string]operator{
		"+": {operands: []Type{Int, Float, String}},
		"-": {operands: numbers}, "*": {operands: numbers}, "/": {operands: numbers},
		"%": {operands: integers}, "<<": {operands: integers}, ">>": {operands: integers},
		"&&": {operands: truths}, "||": {operands: truths},
		"<": {numbers, true}, "<=": {numbers, true}, ">": {numbers, true}, ">=": {numbers, true},
		"==": {compares: true}, "!=": {compares: true},
	}
	unaryOperators = map[string]operator{"-": {operands: numbers}, "!": {operands: truths}}
)

func (o operator) takes(t Type) bool {
	return o.operands == nil || t == Unknown || slices.Contains(o.operands, t)
}

func (o operator) result(operand Type) Type {
	switch {
	case o.compares:
		return Bool
	case len(o.operands) == 1:
		return o.operands[0]
	}
	return operand
}

func (o operator) wants() string {
	if o.operands == nil {
		return "of one type"
	}
	return source.List(syntax.Map(o.operands, Type.String), "or")
}

var binaryExprRule = spec.Declare("groo/type/BinaryExpr", `
	dt, dv ⊢ ⟨e₁⟩ : T₁    dt, dv ⊢ ⟨e₂⟩ : T₂    T = Apply_T(op, T₁, T₂)
	---
	dt, dv ⊢ ⟨e₁ op e₂⟩ : T

	The operands have one type that suits the operator; for == and != either may be a subtype of the other.
	A comparison is a bool, and any other result has the type of the operands.
	See: groo report, tables 6.8 and 6.2`)

func (c *checker) binaryExpr(e *ast.Binary) Type {
	step := c.Apply(binaryExprRule, e)
	left, right := c.expr(e.Left), c.expr(e.Right)
	return step.Conclude(c.applyBinary(e, left, right))
}

// applyBinary is Apply_T(op, T₁, T₂). Where that is undefined, it reports an error and gives Unknown.
func (c *checker) applyBinary(e *ast.Binary, left, right Type) Type {
	op := binaryOperators[e.Operator.Text]
	if !op.takes(left) || !op.takes(right) || !Conforms(left, right) && !Conforms(right, left) {
		c.Fail(e.Operator, "the operands of %s must both be %s, not %s and %s",
			e.Operator.Source(), op.wants(), left, right)
		return Unknown
	}
	if left == Unknown {
		return op.result(right)
	}
	return op.result(left)
}

var unaryExprRule = spec.Declare("groo/type/UnaryExpr", `
	dt, dv ⊢ ⟨e⟩ : T′    T = Apply_T(op, T′)
	---
	dt, dv ⊢ ⟨op e⟩ : T

	Minus takes an int or a float, and ! takes a bool. The result has the same type.
	See: groo report, tables 6.8 and 6.2`)

func (c *checker) unaryExpr(e *ast.Unary) Type {
	step := c.Apply(unaryExprRule, e)
	op := unaryOperators[e.Operator.Text]
	operand := c.expr(e.Operand)
	if !op.takes(operand) {
		c.Fail(e.Operand, "the operand of %s must be %s, not %s", e.Operator.Source(), op.wants(), operand)
		return step.Conclude(Unknown)
	}
	return step.Conclude(op.result(operand))
}

package groo

import (
	"cmp"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/groo"
	check "github.com/sem-lang/sem/types/groo"
)

// An operator is a row of Apply (report, table 5.1): its primitive, and the others that it has for floats and strings.
type operator struct{ usual, onFloats, onStrings *core.Primitive }

var binaryOperators = map[string]operator{
	"+":  {core.Add, core.FloatAdd, core.Concat},
	"-":  {usual: core.Sub, onFloats: core.FloatSub},
	"*":  {usual: core.Mul, onFloats: core.FloatMul},
	"/":  {usual: core.Quot, onFloats: core.FloatDiv},
	"%":  {usual: core.Rem},
	"<<": {usual: core.ShiftLeft},
	">>": {usual: core.ShiftRight},
	"<":  {usual: core.Less, onFloats: core.FloatLess},
	"<=": {usual: core.LessOrEqual, onFloats: core.FloatLessOrEqual},
	">":  {usual: core.Greater, onFloats: core.FloatGreater},
	">=": {usual: core.GreaterOrEqual, onFloats: core.FloatGreaterOrEqual},
	"==": {usual: core.Same},
	"!=": {usual: core.Differs},
	"&&": {usual: core.And},
	"||": {usual: core.Or},
}

var unaryOperators = map[string]operator{
	"-": {usual: core.Neg, onFloats: core.FloatNeg},
	"!": {usual: core.Not},
}

func (o operator) on(operand check.Type) *core.Primitive {
	switch operand {
	case check.Float:
		return cmp.Or(o.onFloats, o.usual)
	case check.String:
		return cmp.Or(o.onStrings, o.usual)
	}
	return o.usual
}

var binaryExprRule = spec.Declare("groo/eval/BinaryExpr", `
	env ⊢ ⟨e₁, sto⟩ →e ⟨v₁, sto₁⟩    env ⊢ ⟨e₂, sto₁⟩ →e ⟨v₂, sto′⟩    v = Apply(op, v₁, v₂)
	---
	env ⊢ ⟨e₁ op e₂, sto⟩ →e ⟨v, sto′⟩

	Both operands are evaluated, the left one first, even for && and ||.
	Dividing an int by zero, or shifting by a negative count, is a run-time error.
	Lowering: primitive(op)(⟦e₁⟧, ⟦e₂⟧)
	See: groo report, tables 5.9 and 5.1`)

func (l *lowerer) binaryExpr(e *ast.Binary) core.Term {
	primitive := binaryOperators[e.Operator.Text].on(l.Types[e.Left])
	return lower.Mark(binaryExprRule, e, primitive.Of(l.expr(e.Left), l.expr(e.Right)))
}

var unaryExprRule = spec.Declare("groo/eval/UnaryExpr", `
	env ⊢ ⟨e, sto⟩ →e ⟨v₁, sto′⟩    v = Apply(op, v₁)
	---
	env ⊢ ⟨op e, sto⟩ →e ⟨v, sto′⟩

	Minus negates a number, and ! a truth value.
	Lowering: primitive(op)(⟦e⟧)
	See: groo report, tables 5.9 and 5.1`)

func (l *lowerer) unaryExpr(e *ast.Unary) core.Term {
	primitive := unaryOperators[e.Operator.Text].on(l.Types[e.Operand])
	return lower.Mark(unaryExprRule, e, primitive.Of(l.expr(e.Operand)))
}

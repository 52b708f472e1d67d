package cool

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/core"
)

var primitives = map[string]*core.Primitive{
	"+": core.Add32, "-": core.Sub32, "*": core.Mul32, "/": core.Quot32,
	"<": core.Less, "<=": core.LessOrEqual,
}

func (l *lowerer) unary(e *ast.Unary) core.Term {
	switch e.Operator {
	case "isvoid":
		return l.isvoid(e)
	case "not":
		return l.not(e)
	}
	return l.neg(e)
}

func (l *lowerer) binary(e *ast.Binary) core.Term {
	switch op := e.Operator.Text; {
	case op == "=":
		return l.equal(e)
	case op == "<" && l.isVirginia():
		return l.less(e)
	case op == "<=" && l.isVirginia():
		return l.lessOrEqual(e)
	case op == "<" || op == "<=":
		return l.comp(e)
	}
	return l.arith(e)
}

var isVoidTrueRule = spec.Declare("cool/eval/IsVoid-True", `
	so, S₁, E ⊢ e₁ : void, S₂
	---
	so, S₁, E ⊢ isvoid e₁ : Bool(true), S₂

	The test is true of void.
	Lowering: same(⟦e₁⟧, unit)
	See: Cool manual 13.4`)

var isVoidFalseRule = spec.Declare("cool/eval/IsVoid-False", `
	so, S₁, E ⊢ e₁ : X(…), S₂
	---
	so, S₁, E ⊢ isvoid e₁ : Bool(false), S₂

	The test is false of every object.
	Lowering: same(⟦e₁⟧, unit)
	See: Cool manual 13.4`)

func (l *lowerer) isvoid(e *ast.Unary) core.Term {
	return lower.MarkTest(isVoidTrueRule, isVoidFalseRule, e, lower.IsUnit(l.expr(e.Operand)))
}

var notRule = spec.Declare("cool/eval/Not", `
	so, S₁, E ⊢ e₁ : Bool(b), S₂
	---
	so, S₁, E ⊢ not e₁ : Bool(¬b), S₂

	The operator not gives the other truth value.
	Lowering: not(⟦e₁⟧)
	See: Cool manual 13.4`)

func (l *lowerer) not(e *ast.Unary) core.Term {
	return lower.Mark(notRule, e, core.Not.Of(l.expr(e.Operand)))
}

var compRule = spec.Declare("cool/eval/Comp", `
	op ∈ {<, <=}    so, S₁, E ⊢ e₁ : Int(i₁), S₂    so, S₂, E ⊢ e₂ : Int(i₂), S₃
	---
	so, S₁, E ⊢ e₁ op e₂ : Bool(i₁ op i₂), S₃

	A comparison takes its operands from left to right.
	Lowering: primitive(op)(⟦e₁⟧, ⟦e₂⟧)
	See: Cool manual 13.4`)

func (l *lowerer) comp(e *ast.Binary) core.Term {
	return lower.Mark(compRule, e, primitives[e.Operator.Text].Of(l.expr(e.Left), l.expr(e.Right)))
}

var negRule = spec.Declare("cool/eval/Neg", `
	so, S₁, E ⊢ e₁ : Int(i₁), S₂
	---
	so, S₁, E ⊢ ~e₁ : Int(wrap(−i₁)), S₂

	Negation wraps in 32 bits.
	Lowering: neg32(⟦e₁⟧)
	See: Cool manual 13.4`)

func (l *lowerer) neg(e *ast.Unary) core.Term {
	return lower.Mark(negRule, e, core.Neg32.Of(l.expr(e.Operand)))
}

var arithRule = spec.Declare("cool/eval/Arith", `
	op ∈ {*, +, -, /}    so, S₁, E ⊢ e₁ : Int(i₁), S₂    so, S₂, E ⊢ e₂ : Int(i₂), S₃
	op ≠ / or i₂ ≠ 0 else error "division by zero"
	---
	so, S₁, E ⊢ e₁ op e₂ : Int(wrap(i₁ op i₂)), S₃

	Arithmetic wraps in 32 bits, which is a caveat in Stanford's edition, and division rounds toward zero.
	Lowering: primitive(op)(⟦e₁⟧, ⟦e₂⟧)
	See: Cool manual 13.4`)

func (l *lowerer) arith(e *ast.Binary) core.Term {
	return lower.Mark(arithRule, e, primitives[e.Operator.Text].Of(l.expr(e.Left), l.expr(e.Right)))
}

var equalRule = spec.Declare("cool/eval/Equal", `
	so, S₁, E ⊢ e₁ : v₁, S₂    so, S₂, E ⊢ e₂ : v₂, S₃
	---
	so, S₁, E ⊢ e₁ = e₂ : Bool(v₁ = v₂), S₃

	Basic values are compared by content and other objects by identity. The manual says this in prose.
	Lowering: same(⟦e₁⟧, ⟦e₂⟧)
	See: Cool manual 13.4`)

func (l *lowerer) equal(e *ast.Binary) core.Term {
	return lower.Mark(equalRule, e, core.Same.Of(l.expr(e.Left), l.expr(e.Right)))
}

package tard

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/tard"
)

var primitives = map[string]*core.Primitive{
	"+": core.Add32, "-": core.Sub32, "*": core.Mul32,
	"<": core.Less, ">": core.Greater, "<=": core.LessOrEqual, ">=": core.GreaterOrEqual,
	"==": core.Same, "!=": core.Differs,
}

func (l *lowerer) unary(e *ast.Unary) core.Term {
	switch e.Operator {
	case "!":
		return l.not(e)
	case "-":
		return l.minus(e)
	}
	return l.plus(e)
}

func (l *lowerer) binary(e *ast.Binary) core.Term {
	switch e.Operator.Text {
	case "&&":
		return l.and(e)
	case "||":
		return l.or(e)
	case "==", "!=":
		return l.equal(e)
	case "<", ">", "<=", ">=":
		return l.compare(e)
	case "/":
		return l.divide(e)
	}
	return l.arith(e)
}

// operation applies an operator's primitive to its operands, from left to right.
func (l *lowerer) operation(e *ast.Binary) core.Term {
	return primitives[e.Operator.Text].Of(l.expr(e.Left), l.expr(e.Right))
}

var notRule = spec.Declare("tard/eval/Not", `
	⟨e, σ⟩ ⇓ ⟨b, σ₁⟩
	---
	⟨!e, σ⟩ ⇓ ⟨¬b, σ₁⟩

	The operator ! gives the other truth value.
	Lowering: not(⟦e⟧)
	See: Tard report 4.7`)

func (l *lowerer) not(e *ast.Unary) core.Term {
	return l.mark(notRule, e, core.Not.Of(l.expr(e.Operand)))
}

var minusRule = spec.Declare("tard/eval/Minus", `
	⟨e, σ⟩ ⇓ ⟨n, σ₁⟩
	---
	⟨-e, σ⟩ ⇓ ⟨wrap(−n), σ₁⟩

	Negation wraps in 32 bits, so the least int is its own negative.
	Lowering: neg32(⟦e⟧)
	See: Tard report 4.7`)

func (l *lowerer) minus(e *ast.Unary) core.Term {
	return l.mark(minusRule, e, core.Neg32.Of(l.expr(e.Operand)))
}

var plusRule = spec.Declare("tard/eval/Plus", `
	⟨e, σ⟩ ⇓ ⟨n, σ₁⟩
	---
	⟨+e, σ⟩ ⇓ ⟨n, σ₁⟩

	A plus sign changes nothing.
	Lowering: ⟦e⟧
	See: Tard report 4.7`)

func (l *lowerer) plus(e *ast.Unary) core.Term { return l.mark(plusRule, e, l.expr(e.Operand)) }

var arithRule = spec.Declare("tard/eval/Arith", `
	op ∈ {+, -, *}    ⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩
	---
	⟨e₁ op e₂, σ⟩ ⇓ ⟨wrap(n₁ op n₂), σ₂⟩

	Arithmetic takes its operands from left to right, and wraps in 32 bits.
	Lowering: primitive(op)(⟦e₁⟧, ⟦e₂⟧)
	See: Tard report 4.7 and 5.1.5`)

func (l *lowerer) arith(e *ast.Binary) core.Term { return l.mark(arithRule, e, l.operation(e)) }

var divideRule = spec.Declare("tard/eval/Divide", `
	⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩    n₂ ≠ 0 else error "division by zero"
	n = n₁ ÷ n₂    n = wrap(n) else error "division overflows 32 bits"
	---
	⟨e₁ / e₂, σ⟩ ⇓ ⟨n, σ₂⟩

	Division does not wrap: the least int divided by −1 is an error, like division by zero.
	Lowering: checked-quot32(⟦e₁⟧, ⟦e₂⟧), or let %a = ⟦e₁⟧, %b = ⟦e₂⟧ in {_; checked-quot32(%a, %b)}
	See: Tard report 4.7 and 7`)

func (l *lowerer) divide(e *ast.Binary) core.Term {
	return l.mark(divideRule, e, l.quotient(l.expr(e.Left), l.expr(e.Right)))
}

var compareRule = spec.Declare("tard/eval/Compare", `
	op ∈ {<, >, <=, >=}    ⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩
	---
	⟨e₁ op e₂, σ⟩ ⇓ ⟨n₁ op n₂, σ₂⟩

	Ints are ordered as signed numbers.
	Lowering: primitive(op)(⟦e₁⟧, ⟦e₂⟧)
	See: Tard report 4.7`)

func (l *lowerer) compare(e *ast.Binary) core.Term { return l.mark(compareRule, e, l.operation(e)) }

var equalRule = spec.Declare("tard/eval/Equal", `
	op ∈ {==, !=}    ⟨e₁, σ⟩ ⇓ ⟨v₁, σ₁⟩    ⟨e₂, σ₁⟩ ⇓ ⟨v₂, σ₂⟩
	---
	⟨e₁ op e₂, σ⟩ ⇓ ⟨v₁ op v₂, σ₂⟩

	Ints, bools and chars are compared by value.
	Lowering: primitive(op)(⟦e₁⟧, ⟦e₂⟧)
	See: Tard report 4.7`)

func (l *lowerer) equal(e *ast.Binary) core.Term { return l.mark(equalRule, e, l.operation(e)) }

var andRule = spec.Declare("tard/eval/And", `
	⟨e₁, σ⟩ ⇓ ⟨b₁, σ₁⟩    ⟨e₂, σ₁⟩ ⇓ ⟨b₂, σ₂⟩
	---
	⟨e₁ && e₂, σ⟩ ⇓ ⟨b₁ ∧ b₂, σ₂⟩

	Both operands are evaluated, with a caveat if b₁ is false and e₂ has an effect or fails.
	Lowering: and(⟦e₁⟧, ⟦e₂⟧), or let %left = ⟦e₁⟧ in and(%left, let %skippable = _ in ⟦e₂⟧)
	See: Tard report 4.7 and 5.1.5`)

func (l *lowerer) and(e *ast.Binary) core.Term {
	return l.mark(andRule, e, l.connect(e, core.And, false))
}

var orRule = spec.Declare("tard/eval/Or", `
	⟨e₁, σ⟩ ⇓ ⟨b₁, σ₁⟩    ⟨e₂, σ₁⟩ ⇓ ⟨b₂, σ₂⟩
	---
	⟨e₁ || e₂, σ⟩ ⇓ ⟨b₁ ∨ b₂, σ₂⟩

	Both operands are evaluated, with a caveat if b₁ is true and e₂ has an effect or fails.
	Lowering: or(⟦e₁⟧, ⟦e₂⟧), or let %left = ⟦e₁⟧ in or(%left, let %skippable = _ in ⟦e₂⟧)
	See: Tard report 4.7 and 5.1.5`)

func (l *lowerer) or(e *ast.Binary) core.Term { return l.mark(orRule, e, l.connect(e, core.Or, true)) }

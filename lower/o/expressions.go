package o

import (
	"fmt"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
)

// expression is ⟦e⟧. Its terms group to the left.
func (l *lowerer) expression(e *ast.Expression) core.Term {
	sum := l.term(e.First)
	if e.Sign == "-" {
		sum = negate(e.Through(e.First), sum)
	}
	for _, next := range e.Rest {
		sum = arithmetic(e.Through(next), sum, next.Operator, l.term(next.Term))
	}
	return sum
}

// term is ⟦t⟧. Its factors group to the left.
func (l *lowerer) term(t *ast.Term) core.Term {
	product := l.factor(t.First)
	for _, next := range t.Rest {
		product = arithmetic(t.Through(next), product, next.Operator, l.factor(next.Factor))
	}
	return product
}

func (l *lowerer) factor(factor ast.Factor) core.Term {
	switch f := factor.(type) {
	case *ast.Var:
		return l.variable(f)
	case *ast.Field:
		return l.field(f)
	case *ast.ProcedureCall:
		return l.procedureCall(f)
	case *ast.MethodCall:
		return l.methodCall(f)
	case *ast.New:
		return l.newObject(f)
	case *ast.Integer:
		return constant(f)
	case *ast.Group:
		return l.expression(f.Inner)
	}
	panic(fmt.Sprintf("no lowering for %T", factor))
}

var integerRule = spec.Declare("o/eval/Integer", `
	---
	ρ ⊢ ⟨n, σ⟩ ⇓ ⟨n, σ⟩

	A constant is decimal, even with leading zeros, and may be of any size.
	Lowering: n
	See: O thesis 3.2`)

func constant(e *ast.Integer) core.Term { return lower.Mark(integerRule, e, lower.Decimal(e.Digits)) }

var negateRule = spec.Declare("o/eval/Negate", `
	ρ ⊢ ⟨t, σ⟩ ⇓ ⟨n, σ₁⟩
	---
	ρ ⊢ ⟨-t, σ⟩ ⇓ ⟨−n, σ₁⟩

	A leading minus covers the whole first term, so -7 / 2 is -(7 / 2).
	Lowering: neg(⟦t⟧)
	See: O thesis 7.1.8`)

func negate(phrase source.Span, operand core.Term) core.Term {
	return lower.Mark(negateRule, phrase, core.Neg.Of(operand))
}

var addRule = spec.Declare("o/eval/Add", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩
	---
	ρ ⊢ ⟨e₁ + e₂, σ⟩ ⇓ ⟨n₁ + n₂, σ₂⟩

	Operands run from left to right. Integers have no bound, so nothing overflows.
	Lowering: add(⟦e₁⟧, ⟦e₂⟧)
	See: O thesis 3.2 and 7.1.8`)

var subtractRule = spec.Declare("o/eval/Subtract", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩
	---
	ρ ⊢ ⟨e₁ - e₂, σ⟩ ⇓ ⟨n₁ − n₂, σ₂⟩

	Like a sum, a difference never overflows.
	Lowering: sub(⟦e₁⟧, ⟦e₂⟧)
	See: O thesis 3.2 and 7.1.8`)

var multiplyRule = spec.Declare("o/eval/Multiply", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩
	---
	ρ ⊢ ⟨e₁ * e₂, σ⟩ ⇓ ⟨n₁ × n₂, σ₂⟩

	Like a sum, a product never overflows. Both operands run, even if the first is 0.
	Lowering: mul(⟦e₁⟧, ⟦e₂⟧)
	See: O thesis 3.2 and 7.1.9`)

var divideRule = spec.Declare("o/eval/Divide", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩    n₂ ≠ 0 else error "division by zero"
	---
	ρ ⊢ ⟨e₁ / e₂, σ⟩ ⇓ ⟨floor(n₁ ÷ n₂), σ₂⟩

	A quotient is rounded toward minus infinity, with a caveat where truncation would differ.
	Lowering: floor-div(⟦e₁⟧, ⟦e₂⟧)
	See: O thesis 3.2 and 7.1.9`)

func arithmetic(phrase source.Span, left core.Term, operator string, right core.Term) core.Term {
	switch operator {
	case "+":
		return lower.Mark(addRule, phrase, core.Add.Of(left, right))
	case "-":
		return lower.Mark(subtractRule, phrase, core.Sub.Of(left, right))
	case "*":
		return lower.Mark(multiplyRule, phrase, core.Mul.Of(left, right))
	}
	return lower.Mark(divideRule, phrase, core.FloorDiv.Of(left, right))
}

func (l *lowerer) condition(condition ast.Condition) core.Term {
	switch b := condition.(type) {
	case *ast.Comparison:
		return l.comparison(b)
	case *ast.Not:
		return l.not(b)
	}
	panic(fmt.Sprintf("no lowering for %T", condition))
}

var equalRule = spec.Declare("o/eval/Equal", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩
	---
	ρ ⊢ ⟨e₁ = e₂, σ⟩ ⇓ ⟨n₁ = n₂, σ₂⟩

	The sides of a comparison run from left to right.
	Lowering: same(⟦e₁⟧, ⟦e₂⟧)
	See: O thesis 7.1.7`)

var lessRule = spec.Declare("o/eval/Less", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩
	---
	ρ ⊢ ⟨e₁ < e₂, σ⟩ ⇓ ⟨n₁ < n₂, σ₂⟩

	No integer is less than itself.
	Lowering: less(⟦e₁⟧, ⟦e₂⟧)
	See: O thesis 7.1.7`)

var greaterRule = spec.Declare("o/eval/Greater", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨n₁, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨n₂, σ₂⟩
	---
	ρ ⊢ ⟨e₁ > e₂, σ⟩ ⇓ ⟨n₁ > n₂, σ₂⟩

	This is not Less with its sides exchanged: the left side still runs first.
	Lowering: greater(⟦e₁⟧, ⟦e₂⟧)
	See: O thesis 7.1.7`)

func (l *lowerer) comparison(b *ast.Comparison) core.Term {
	left, right := l.expression(b.Left), l.expression(b.Right)
	switch b.Relation {
	case "=":
		return lower.Mark(equalRule, b, core.Same.Of(left, right))
	case "<":
		return lower.Mark(lessRule, b, core.Less.Of(left, right))
	}
	return lower.Mark(greaterRule, b, core.Greater.Of(left, right))
}

var notRule = spec.Declare("o/eval/Not", `
	ρ ⊢ ⟨b, σ⟩ ⇓ ⟨q, σ₁⟩
	---
	ρ ⊢ ⟨NOT b, σ⟩ ⇓ ⟨¬q, σ₁⟩

	NOT covers the whole comparison after it.
	Lowering: not(⟦b⟧)
	See: O thesis 7.1.7`)

func (l *lowerer) not(b *ast.Not) core.Term {
	return lower.Mark(notRule, b, core.Not.Of(l.condition(b.Operand)))
}

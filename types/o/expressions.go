package o

import (
	"fmt"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/o"
)

// expression prefers EXPR1 where both rules apply (thesis 7.2.2).
func (c *checker) expression(e *ast.Expression) Type {
	if e.Sign != "-" && len(e.Rest) == 0 {
		return c.loneTerm(e)
	}
	return c.sum(e)
}

var expr1Rule = spec.Declare("o/type/EXPR1", `
	Γ ⊢ t :: τ
	---
	Γ ⊢ +t :: τ

	An expression of one positive term has that term's type, whatever it is. The plus need not be written.
	See: O thesis 7.2.2`)

func (c *checker) loneTerm(e *ast.Expression) Type {
	return conclude(c.Apply(expr1Rule, e), c.term(e.First))
}

var expr2Rule = spec.Declare("o/type/EXPR2", `
	Γ ⊢ tᵢ :: Just INT
	---
	Γ ⊢ ±₁ t₁ … ±ₙ tₙ :: Just INT

	Only integers are added, subtracted and negated. This rule takes every expression that EXPR1 does not.
	See: O thesis 7.2.2`)

func (c *checker) sum(e *ast.Expression) Type {
	const role = "an operand of + or -"
	step := c.Apply(expr2Rule, e)
	c.requireInteger(e.First, c.term(e.First), role)
	for _, next := range e.Rest {
		c.requireInteger(next.Term, c.term(next.Term), role)
	}
	return conclude(step, integer)
}

func (c *checker) term(t *ast.Term) Type {
	if len(t.Rest) == 0 {
		return c.loneFactor(t)
	}
	return c.product(t)
}

var term1Rule = spec.Declare("o/type/TERM1", `
	Γ ⊢ fac :: τ
	---
	Γ ⊢ Term fac :: τ

	A term of one factor has that factor's type.
	See: O thesis 7.2.3`)

func (c *checker) loneFactor(t *ast.Term) Type {
	return conclude(c.Apply(term1Rule, t), c.factor(t.First))
}

var term2Rule = spec.Declare("o/type/TERM2", `
	Γ ⊢ fac₀ :: Just INT    Γ ⊢ facᵢ :: Just INT
	---
	Γ ⊢ fac₀ op₁ fac₁ … opₙ facₙ :: Just INT

	Only integers are multiplied and divided. There is at least one op, and each is * or /.
	See: O thesis 7.2.3`)

func (c *checker) product(t *ast.Term) Type {
	const role = "an operand of * or /"
	step := c.Apply(term2Rule, t)
	c.requireInteger(t.First, c.factor(t.First), role)
	for _, next := range t.Rest {
		c.requireInteger(next.Factor, c.factor(next.Factor), role)
	}
	return conclude(step, integer)
}

func (c *checker) factor(factor ast.Factor) Type {
	switch f := factor.(type) {
	case ast.Call:
		return c.callFactor(f)
	case *ast.New:
		return c.instantiation(f)
	case *ast.Integer:
		return c.constant(f)
	case *ast.Group:
		return c.group(f)
	}
	panic(fmt.Sprintf("no typing rule for %T", factor))
}

var fac1Rule = spec.Declare("o/type/FAC1", `
	Γ ⊢ call :: τ
	---
	Γ ⊢ CallFactor call :: τ

	A variable, field or invocation keeps its type as a factor.
	See: O thesis 7.2.4`)

func (c *checker) callFactor(f ast.Call) Type { return conclude(c.Apply(fac1Rule, f), c.call(f)) }

var fac2Rule = spec.Declare("o/type/FAC2", `
	Γ ⊢ INIT_C(e₁, …, eₙ) :: τ
	---
	Γ ⊢ C(e₁, …, eₙ) :: τ

	Making an object is a call of its class's initialiser.
	See: O thesis 7.2.4`)

func (c *checker) instantiation(f *ast.New) Type {
	return conclude(c.Apply(fac2Rule, f), c.initialiserCall(f))
}

var fac3Rule = spec.Declare("o/type/FAC3", `
	---
	Γ ⊢ n :: Just INT

	A constant of any size is an integer.
	See: O thesis 7.2.4`)

func (c *checker) constant(f *ast.Integer) Type { return conclude(c.Apply(fac3Rule, f), integer) }

var fac4Rule = spec.Declare("o/type/FAC4", `
	Γ ⊢ e :: τ
	---
	Γ ⊢ (e) :: τ

	Parentheses keep any type.
	See: O thesis 7.2.4`)

func (c *checker) group(f *ast.Group) Type {
	return conclude(c.Apply(fac4Rule, f), c.expression(f.Inner))
}

func (c *checker) condition(condition ast.Condition) Type {
	switch b := condition.(type) {
	case *ast.Comparison:
		return c.comparison(b)
	case *ast.Not:
		return c.not(b)
	}
	panic(fmt.Sprintf("no typing rule for %T", condition))
}

var compareRule = spec.Declare("o/type/Compare", `
	Γ ⊢ e₁ :: Just INT    Γ ⊢ e₂ :: Just INT
	---
	Γ ⊢ e₁ op e₂ :: Just BOOL

	The op is =, < or >. Only integers are compared, so a program cannot test an object for identity or for null.
	See: O thesis 7.1.7`)

func (c *checker) comparison(b *ast.Comparison) Type {
	const role = "each side of a comparison"
	step := c.Apply(compareRule, b)
	c.requireInteger(b.Left, c.expression(b.Left), role)
	c.requireInteger(b.Right, c.expression(b.Right), role)
	return conclude(step, boolean)
}

var notRule = spec.Declare("o/type/Not", `
	Γ ⊢ b :: Just BOOL
	---
	Γ ⊢ NOT b :: Just BOOL

	The negation of a condition is a condition.
	See: O thesis 7.1.7`)

func (c *checker) not(b *ast.Not) Type { return conclude(c.Apply(notRule, b), c.condition(b.Operand)) }

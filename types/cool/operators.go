package cool

import (
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/cool"
)

func (c *checker) unary(e *ast.Unary) Type {
	switch e.Operator {
	case "isvoid":
		return c.isvoid(e)
	case "not":
		return c.not(e)
	}
	return c.neg(e)
}

func (c *checker) binary(e *ast.Binary) Type {
	switch e.Operator.Text {
	case "=":
		return c.equal(e)
	case "<", "<=":
		if c.isVirginia() {
			return c.compareVirginia(e)
		}
		return c.compare(e)
	}
	return c.arith(e)
}

var isvoidRule = spec.Declare("cool/type/Isvoid", `
	O, M, C ⊢ e₁ : T₁
	---
	O, M, C ⊢ isvoid e₁ : Bool

	Any value can be tested for being void.
	See: Cool manual 12.2`)

func (c *checker) isvoid(e *ast.Unary) Type {
	step := c.Apply(isvoidRule, e)
	c.expr(e.Operand)
	return step.Conclude(c.boolean)
}

var notRule = spec.Declare("cool/type/Not", `
	O, M, C ⊢ e₁ : Bool
	---
	O, M, C ⊢ not e₁ : Bool

	Only a Bool has a complement.
	See: Cool manual 12.2`)

func (c *checker) not(e *ast.Unary) Type {
	step := c.Apply(notRule, e)
	c.expect(e, e.Operand, c.boolean, "the operand of not")
	return step.Conclude(c.boolean)
}

var compareRule = spec.Declare("cool/type/Compare", `
	op ∈ {<, <=}    O, M, C ⊢ e₁ : Int    O, M, C ⊢ e₂ : Int
	---
	O, M, C ⊢ e₁ op e₂ : Bool

	Only Ints are ordered.
	See: Cool manual 12.2`)

func (c *checker) compare(e *ast.Binary) Type {
	step := c.Apply(compareRule, e)
	left, right := c.expr(e.Left), c.expr(e.Right)
	hint := virginiaAllows(c.areComparable(left, right), "orders other values too")
	c.requireType(e, e.Left, left, c.integer, "an operand of "+e.Operator.Text, hint)
	c.requireType(e, e.Right, right, c.integer, "an operand of "+e.Operator.Text, hint)
	return step.Conclude(c.boolean)
}

var negRule = spec.Declare("cool/type/Neg", `
	O, M, C ⊢ e₁ : Int
	---
	O, M, C ⊢ ~e₁ : Int

	Only an Int can be negated.
	See: Cool manual 12.2`)

func (c *checker) neg(e *ast.Unary) Type {
	step := c.Apply(negRule, e)
	c.expect(e, e.Operand, c.integer, "the operand of ~")
	return step.Conclude(c.integer)
}

var arithRule = spec.Declare("cool/type/Arith", `
	op ∈ {*, +, -, /}    O, M, C ⊢ e₁ : Int    O, M, C ⊢ e₂ : Int
	---
	O, M, C ⊢ e₁ op e₂ : Int

	Arithmetic is on Ints alone.
	See: Cool manual 12.2`)

func (c *checker) arith(e *ast.Binary) Type {
	step := c.Apply(arithRule, e)
	left, right := c.expr(e.Left), c.expr(e.Right)
	if c.addsStrings(e, left, right) {
		return step.Conclude(unknown)
	}
	c.requireType(e, e.Left, left, c.integer, "an operand of "+e.Operator.Text, "")
	c.requireType(e, e.Right, right, c.integer, "an operand of "+e.Operator.Text, "")
	return step.Conclude(c.integer)
}

var equalRule = spec.Declare("cool/type/Equal", `
	O, M, C ⊢ e₁ : T₁    O, M, C ⊢ e₂ : T₂
	T₁ = T₂ if T₁ ∈ {Int, String, Bool} or T₂ ∈ {Int, String, Bool}
	---
	O, M, C ⊢ e₁ = e₂ : Bool

	Any two values can be compared, except that an Int, a String or a Bool needs its like.
	See: Cool manual 12.2`)

func (c *checker) equal(e *ast.Binary) Type {
	step := c.Apply(equalRule, e)
	left, right := c.expr(e.Left), c.expr(e.Right)
	c.requireComparable(e, left, right)
	return step.Conclude(c.boolean)
}

func (c *checker) requireComparable(e *ast.Binary, left, right Type) {
	holds := left == unknown || right == unknown || c.areComparable(left, right)
	c.Require(holds, c.blame(e.Operator, e), "%s cannot be compared with %s", left, right)
}

func (c *checker) areComparable(t, u Type) bool {
	return t == u || !c.isBasicValue(t) && !c.isBasicValue(u)
}

func (c *checker) isBasicValue(t Type) bool { return t == c.integer || t == c.text || t == c.boolean }

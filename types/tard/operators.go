package tard

import (
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/tard"
)

func (c *checker) unary(e *ast.Unary) ast.Type {
	if e.Operator == "!" {
		return c.not(e)
	}
	return c.sign(e)
}

func (c *checker) binary(e *ast.Binary) ast.Type {
	switch e.Operator.Text {
	case "&&", "||":
		return c.logic(e)
	case "==", "!=":
		return c.equal(e)
	case "<", ">", "<=", ">=":
		return c.compare(e)
	}
	return c.arith(e)
}

var notRule = spec.Declare("tard/type/Not", `
	Γ ⊢ e : bool
	---
	Γ ⊢ !e : bool

	Only a bool has a complement.
	See: Tard report 4.7`)

func (c *checker) not(e *ast.Unary) ast.Type {
	step := c.Apply(notRule, e)
	c.expect(e.Operand, ast.BoolType, "the operand of !")
	return step.Conclude(ast.BoolType)
}

var signRule = spec.Declare("tard/type/Sign", `
	op ∈ {+, -}    Γ ⊢ e : int
	---
	Γ ⊢ op e : int

	Only an int takes a sign.
	See: Tard report 4.7`)

func (c *checker) sign(e *ast.Unary) ast.Type {
	step := c.Apply(signRule, e)
	c.expect(e.Operand, ast.IntType, "the operand of "+e.Operator)
	return step.Conclude(ast.IntType)
}

var arithRule = spec.Declare("tard/type/Arith", `
	op ∈ {+, -, *, /}    Γ ⊢ e₁ : int    Γ ▷ e₁ ⊢ e₂ : int
	---
	Γ ⊢ e₁ op e₂ : int

	Arithmetic is on ints alone: strings do not concatenate.
	See: Tard report 4.7`)

func (c *checker) arith(e *ast.Binary) ast.Type {
	step := c.Apply(arithRule, e)
	c.operands(e, ast.IntType)
	return step.Conclude(ast.IntType)
}

var compareRule = spec.Declare("tard/type/Compare", `
	op ∈ {<, >, <=, >=}    Γ ⊢ e₁ : int    Γ ▷ e₁ ⊢ e₂ : int
	---
	Γ ⊢ e₁ op e₂ : bool

	Only ints are ordered, not chars.
	See: Tard report 4.7`)

func (c *checker) compare(e *ast.Binary) ast.Type {
	step := c.Apply(compareRule, e)
	c.operands(e, ast.IntType)
	return step.Conclude(ast.BoolType)
}

var logicRule = spec.Declare("tard/type/Logic", `
	op ∈ {&&, ||}    Γ ⊢ e₁ : bool    Γ ▷ e₁ ⊢ e₂ : bool
	---
	Γ ⊢ e₁ op e₂ : bool

	Conjunction and disjunction are on bools.
	See: Tard report 4.7`)

func (c *checker) logic(e *ast.Binary) ast.Type {
	step := c.Apply(logicRule, e)
	c.operands(e, ast.BoolType)
	return step.Conclude(ast.BoolType)
}

// operands derives one type for both operands. If both are wrong, the mistake is probably the operator.
func (c *checker) operands(e *ast.Binary, wanted ast.Type) {
	const wrong = "an operand of %s must be %s, not %s%s"
	switch left, right := c.expr(e.Left), c.expr(e.Right); {
	case !fits(left, wanted) && !fits(right, wanted):
		c.Fail(e.Operator, "the operands of %s must be %s, not %s and %s", e.Operator, wanted, left, right)
	case !fits(left, wanted):
		c.Fail(e.Left, wrong, e.Operator, wanted, left, c.whyVoid(e.Left))
	case !fits(right, wanted):
		c.Fail(e.Right, wrong, e.Operator, wanted, right, c.whyVoid(e.Right))
	}
}

var equalRule = spec.Declare("tard/type/Equal", `
	op ∈ {==, !=}    Γ ⊢ e₁ : T    Γ ▷ e₁ ⊢ e₂ : T    T ∈ {int, bool, char}
	---
	Γ ⊢ e₁ op e₂ : bool

	Equality needs two values of one type, and strings have none.
	See: Tard report 4.7`)

func (c *checker) equal(e *ast.Binary) ast.Type {
	step := c.Apply(equalRule, e)
	left, right := c.expr(e.Left), c.expr(e.Right)
	if c.Require(fits(right, left), e.Operator, "%s cannot be compared with %s", left, right) {
		hasEquality := left != ast.StringType && left != ast.VoidType
		c.Require(hasEquality, e.Operator, "%s compares int, bool or char, not %s", e.Operator, left)
	}
	return step.Conclude(ast.BoolType)
}

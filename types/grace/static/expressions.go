package static

import (
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/grace"
)

var literalRule = spec.Declare("grace/type/T-Literal", `
	---
	Γ ⊢ c : type-of(c)

	A literal is a Number, a String or a Boolean.
	See: Grace specification, Built-in Objects`)

func (c *checker) literal(e ast.Statement) *Type {
	return c.Apply(literalRule, e).Conclude(c.literalType(e))
}

var unfinishedRule = spec.Declare("grace/type/T-Unfinished", `
	---
	Γ ⊢ ... : None

	Code that is yet to be written raises an exception, so it may stand anywhere.
	See: Grace specification, Type None`)

func (c *checker) unfinished(e *ast.Ellipsis) *Type { return c.Apply(unfinishedRule, e).Conclude(none) }

var selfRule = spec.Declare("grace/type/T-Self", `
	---
	Γ ⊢ e : enclosing(Γ, e)

	The phrase is self or outer. As a value it has only its object's public methods.
	See: Grace specification, Self; Outer`)

func (c *checker) self(e ast.Expr) *Type {
	step := c.Apply(selfRule, e)
	if o := c.Objects[e]; o.Module == c.object.Module {
		return step.Conclude(c.instance(o))
	}
	return step.Conclude(unknown) // It is the dialect.
}

var typeExpressionRule = spec.Declare("grace/type/T-Type-Value", `
	Γ ⊢ T denotes τ
	---
	Γ ⊢ T : reified(τ)

	An interface literal, Self and Unknown are also expressions, whose values are types.
	See: Grace specification, Type Type`)

func (c *checker) typeExpression(e ast.Expr) *Type {
	step := c.Apply(typeExpressionRule, e)
	return step.Conclude(c.typeOfType(c.within(c.object, c.annotation(e))))
}

var sequenceRule = spec.Declare("grace/type/T-Sequence", `
	Γ ⊢ eᵢ : τᵢ
	---
	Γ ⊢ [e₁, …, eₙ] : Sequence⟦Unknown⟧

	Sequence is invariant, so a type that was inferred from the elements would refuse good programs.
	See: Grace specification, Sequence Constructors`)

func (c *checker) sequence(e *ast.Sequence) *Type {
	step := c.Apply(sequenceRule, e)
	for _, item := range e.Elements {
		c.statement(item)
	}
	return step.Conclude(c.standard("Sequence", unknown))
}

var blockRule = spec.Declare("grace/type/T-Block", `
	Γ ⊢ Tᵢ : τ′ᵢ <: Matcher    υᵢ = matched(Γ, Tᵢ)    Γ′ = Γ, names(x₁, …, xₙ)
	Γ″ = Γ′, temporaries(s₁, …, sₘ)    τ₀ = Done    Γ″ ⊢ sⱼ : τⱼ
	---
	Γ ⊢ { x₁ : T₁, …, xₙ : Tₙ → s₁; …; sₘ } : { υ₁, …, υₙ → τₘ }

	A block has apply, with those types, and the methods of a pattern. Each xᵢ has the type υᵢ.
	See: Grace specification, Blocks; Types Function, Procedure, and Predicate`)

func (c *checker) block(e *ast.Block) *Type {
	step := c.Apply(blockRule, e)
	for _, p := range e.Parameters {
		c.expect(p.Type, c.standard("Matcher"), "a pattern")
	}
	parameters := c.bind(e.Parameters)
	result := c.statements(e.Body)
	return step.Conclude(c.build(blockKind, nil, append(parameters, result)...))
}

// expect derives Γ ⊢ s : τ <: υ. The role names the phrase in a message. A phrase that is left out has no step.
func (c *checker) expect(s ast.Statement, wanted *Type, role string) *Type {
	if s == nil {
		return c.standard("Done")
	}
	if literal, isSequence := s.(*ast.Sequence); isSequence && c.element(wanted) != unknown {
		return c.elements(literal, wanted, role)
	}
	return c.subsume(s, wanted, role)
}

var subsumeRule = spec.Declare("grace/type/T-Subsume", `
	Γ ⊢ s : τ    ∅ ⊢ τ <: υ
	---
	Γ ⊢ s : τ <: υ

	A phrase may stand wherever a type is needed to which its own conforms.
	See: Grace specification, Type Conformance`)

func (c *checker) subsume(s ast.Statement, wanted *Type, role string) *Type {
	step := c.Apply(subsumeRule, s)
	t := c.statement(s)
	c.requireType(s, t, wanted, role)
	return step.Conclude(t)
}

var elementsRule = spec.Declare("grace/type/T-Elements", `
	υ′ = element(υ)    υ′ ≠ Unknown    Γ ⊢ eᵢ : τᵢ <: υ′    τ = Sequence⟦Unknown⟧    ∅ ⊢ τ <: υ
	---
	Γ ⊢ [e₁, …, eₙ] : τ <: υ

	Where a collection of some type of element is needed, this rule takes the place of T-Subsume.
	See: Grace specification, Sequence Constructors`)

func (c *checker) elements(e *ast.Sequence, wanted *Type, role string) *Type {
	step := c.Apply(elementsRule, e)
	for _, item := range e.Elements {
		c.expect(item, c.element(wanted), "an element of "+role)
	}
	t := c.standard("Sequence", unknown)
	c.requireType(e, t, wanted, role)
	return step.Conclude(t)
}

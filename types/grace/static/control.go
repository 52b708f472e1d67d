package static

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/grace"
	names "github.com/sem-lang/sem/types/grace"
)

// The control structures are methods of the standard dialect. Those that no signature can describe have rules.

// control applies the rule for a control structure, or returns nil if the request has none.
func (c *checker) control(e *ast.Request) *Type {
	switch d, family := c.Targets[e].Declaration, c.family(e); {
	case family == names.IfFamily:
		return c.conditional(e)
	case family == names.MatchFamily:
		return c.match(e)
	case family == names.TryFamily:
		return c.try(e)
	case len(e.TypeArguments) > 0:
		return nil
	case c.isStandard(d, "for(_)do(_)"):
		return c.forLoop(e)
	case c.isStandard(d, "valueOf(_)"):
		return c.valueOf(e)
	case c.isStandard(d, "while(_)do(_)") && isAlwaysTrue(e.Arguments[0]):
		return c.forever(e)
	}
	return nil
}

// action derives that an argument is a block with no parameters, and gives its result. One that is left out gives Done.
func (c *checker) action(e ast.Expr, role string) *Type {
	if e == nil {
		return c.standard("Done")
	}
	return c.answer(c.expect(e, c.standard("Procedure0"), role), 0)
}

var ifRule = spec.Declare("grace/type/T-If", `
	Γ ⊢ e : τ <: PredicateOrBoolean    Γ ⊢ e₀ : τ₀ <: Procedure0
	partᵢ = elseif e′ᵢ then eᵢ    Γ ⊢ e′ᵢ : τ′ᵢ <: Predicate0    Γ ⊢ eᵢ : τᵢ <: Procedure0    Γ ⊢ e″ : τ″ <: Procedure0
	---
	Γ ⊢ if e then e₀ part₁ … partₙ else e″ : answers(τ₀, …, τₙ, τ″)

	The result is the variant of the branches. With no else part, one of them is Done.
	See: standard dialect, Conditional`)

func (c *checker) conditional(e *ast.Request) *Type {
	step := c.Apply(ifRule, e)
	parts, otherwise := middleAndLast(e, "else(_)")
	c.expect(e.Arguments[0], c.standard("PredicateOrBoolean"), "the condition of if")
	results := []*Type{c.action(parts[0], "the then part")}
	for part := range slices.Chunk(parts[1:], 2) {
		c.expect(part[0], c.standard("Predicate0"), "the condition of elseif")
		results = append(results, c.action(part[1], "the then part"))
	}
	results = append(results, c.action(otherwise, "the else part"))
	return step.Conclude(c.variant(results...))
}

var matchRule = spec.Declare("grace/type/T-Match", `
	Γ ⊢ e : τ    Γ ⊢ eᵢ : τᵢ <: Procedure1⟦None⟧    Γ ⊢ e′ : τ′ <: Procedure0    apart(Γ; e₁, …, eₙ)
	∅ ⊢ τ <: covered(Γ; e₁, …, eₙ) if ¬given(e′)
	υ = answers(τ₁, …, τₙ, τ′) if given(e′), otherwise answers(τ₁, …, τₙ)
	---
	Γ ⊢ match e case e₁ … eₙ else e′ : υ

	With no else part, cases that are all types must cover the subject's. A case narrows its own parameter, and not the
	subject's name.
	See: Grace specification, Match ... case ... else; Variant Types`)

func (c *checker) match(e *ast.Request) *Type {
	step := c.Apply(matchRule, e)
	cases, otherwise := middleAndLast(e, "else(_)")
	subject := c.statement(e.Arguments[0])
	results := c.arms(cases, none, "a case")
	if otherwise != nil {
		results = append(results, c.action(otherwise, "the else part"))
	}
	c.requireApart(cases)
	if otherwise == nil {
		c.requireCover(e, subject, c.covered(cases))
	}
	return step.Conclude(c.variant(results...))
}

// arms derives that some cases or handlers take an argument of a type, and gives their results.
func (c *checker) arms(all []ast.Expr, argument *Type, role string) (results []*Type) {
	for _, arm := range all {
		results = append(results, c.answer(c.expect(arm, c.standard("Procedure1", argument), role), 1))
	}
	return results
}

// caseType gives the type that a case tests for, or Unknown if it is not a literal block whose pattern is a type.
func (c *checker) caseType(arm ast.Expr) *Type {
	block, isLiteral := arm.(*ast.Block)
	if !isLiteral || len(block.Parameters) != 1 || !c.isType(block.Parameters[0].Type) {
		return unknown
	}
	return c.within(c.object, c.denote(block.Parameters[0].Type))
}

// covered is covered(Γ; e₁, …, eₙ).
func (c *checker) covered(cases []ast.Expr) *Type {
	var all []*Type
	for _, arm := range cases {
		all = append(all, c.caseType(arm))
	}
	return c.variant(all...)
}

// requireApart is the premise that a run can tell the cases' types apart, though it sees only the names of methods.
func (c *checker) requireApart(cases []ast.Expr) {
	first := map[string]ast.Expr{}
	for _, arm := range cases {
		t := c.caseType(arm)
		if len(c.members(t)) != 1 || slices.ContainsFunc(c.components(t), isVariableOrUnknown) {
			continue
		}
		methods := strings.Join(slices.Sorted(slices.Values(c.methods(t))), " ")
		if earlier := first[methods]; earlier != nil {
			c.Fail(arm, "the cases for %s and %s match the same objects, since a match sees only the names of methods",
				c.caseType(earlier), t)
		} else {
			first[methods] = arm
		}
	}
}

func isVariableOrUnknown(t *Type) bool { return t.kind == variableKind || t == unknown }

var tryRule = spec.Declare("grace/type/T-Try", `
	Γ ⊢ e : τ <: Procedure0    Γ ⊢ eᵢ : τᵢ <: Procedure1⟦ExceptionPacket⟧    Γ ⊢ e′ : τ′ <: Procedure0
	---
	Γ ⊢ try e catch e₁ … eₙ finally e′ : answers(τ, τ₁, …, τₙ)

	The value is that of the body or of a handler, and never that of the finally part.
	See: Grace specification, Catching Exceptions & Final Actions`)

func (c *checker) try(e *ast.Request) *Type {
	step := c.Apply(tryRule, e)
	handlers, finally := middleAndLast(e, "finally(_)")
	body := c.action(e.Arguments[0], "the body of try")
	results := c.arms(handlers, c.standard("ExceptionPacket"), "a catch part")
	c.action(finally, "the finally part")
	return step.Conclude(c.variant(append([]*Type{body}, results...)...))
}

var forRule = spec.Declare("grace/type/T-For", `
	Γ ⊢ e₁ : τ₁ <: Elements⟦Unknown⟧    Γ ⊢ e₂ : τ₂ <: Procedure1⟦element(τ₁)⟧
	---
	Γ ⊢ for e₁ do e₂ : Done

	The block must take the collection's elements, as if it were given to the collection's do(_).
	See: standard dialect, Iteration and for loops`)

func (c *checker) forLoop(e *ast.Request) *Type {
	step := c.Apply(forRule, e)
	collection := c.expect(e.Arguments[0], c.standard("Elements", unknown), "the collection of for")
	c.expect(e.Arguments[1], c.standard("Procedure1", c.element(collection)), "the body of for")
	return step.Conclude(c.standard("Done"))
}

var valueOfRule = spec.Declare("grace/type/T-Value-Of", `
	Γ ⊢ e : τ <: Procedure0
	---
	Γ ⊢ valueOf e : answers(τ)

	The value is the block's.
	See: standard dialect, ValueOf`)

func (c *checker) valueOf(e *ast.Request) *Type {
	step := c.Apply(valueOfRule, e)
	return step.Conclude(c.action(e.Arguments[0], "the argument of valueOf(_)"))
}

var foreverRule = spec.Declare("grace/type/T-Forever", `
	Γ ⊢ e : τ <: Procedure0
	---
	Γ ⊢ while { true } do e : None

	Only a return or an exception ends this loop, so it may end a method of any type.
	See: standard dialect, Unbounded Loops`)

func (c *checker) forever(e *ast.Request) *Type {
	step := c.Apply(foreverRule, e)
	c.action(e.Arguments[1], "the body of while")
	return step.Conclude(none)
}

func isAlwaysTrue(condition ast.Expr) bool {
	block, isLiteral := condition.(*ast.Block)
	if !isLiteral || len(block.Parameters) > 0 || len(block.Body) != 1 {
		return false
	}
	truth, isBoolean := block.Body[0].(*ast.Boolean)
	return isBoolean && truth.Value
}

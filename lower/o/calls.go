package o

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/o"
)

var varRule = spec.Declare("o/eval/Var", `
	ρ(x) = ℓ    σ(ℓ) = v
	---
	ρ ⊢ ⟨x, σ⟩ ⇓ ⟨v, σ⟩

	The environment gives a variable's location, and the store gives the value there, which may be null.
	Lowering: x
	See: O thesis 7.1.6`)

func (l *lowerer) variable(e *ast.Var) core.Term {
	return lower.Mark(varRule, e, core.Var(l.nameOf(e)))
}

var fieldRule = spec.Declare("o/eval/Field", `
	σ(ρ(o)) = C(F) else error "the object is null"    F(f) = ℓ    σ(ℓ) = v
	---
	ρ ⊢ ⟨o.f, σ⟩ ⇓ ⟨v, σ⟩

	The field f is the one that CALL2 chose, whatever the class of the object.
	Lowering: o→f
	See: O thesis 3.4 and 7.1.6`)

func (l *lowerer) field(e *ast.Field) core.Term {
	return lower.Mark(fieldRule, e, &core.Field{Object: core.Var(l.nameOf(e.Object)), Name: fieldName(l.Fields[e])})
}

var procedureCallRule = spec.Declare("o/eval/Procedure-Call", `
	ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩    procedure(p) = (x₁, …, xₙ) RETURNS τ r c
	(ℓ, ℓ₁, …, ℓₙ) = newloc(σₙ, n + 1)    σ′ = σₙ[ℓ₁ ↦ v₁, …, ℓₙ ↦ vₙ, ℓ ↦ default(τ)]
	[x₁ ↦ ℓ₁, …, xₙ ↦ ℓₙ, r ↦ ℓ] ⊢ ⟨c, σ′⟩ ⇓ ⟨ρ′, σ″⟩
	---
	ρ ⊢ ⟨p(e₁, …, eₙ), σ₀⟩ ⇓ ⟨σ″(ρ′(r)), σ″⟩

	The procedure p is the one that CALL3 chose. Arguments are passed by value, from left to right.
	The result is what the return parameter holds at the end.
	Lowering: apply(%p, ⟦e₁⟧, …, ⟦eₙ⟧)
	See: O thesis 3.3`)

func (l *lowerer) procedureCall(e *ast.ProcedureCall) core.Term {
	return l.invocation(procedureCallRule, e, l.apply(e, e.Arguments))
}

var methodCallRule = spec.Declare("o/eval/Method-Call", `
	ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩    σ₀(ρ(o)) = v₀    v₀ = C(F) else error "the receiver is null"
	method(C, m) = (x₁, …, xₙ) RETURNS τ r c
	(ℓ, ℓ₀, …, ℓₙ) = newloc(σₙ, n + 2)    σ′ = σₙ[ℓ₀ ↦ v₀, …, ℓₙ ↦ vₙ, ℓ ↦ default(τ)]
	[this ↦ ℓ₀, x₁ ↦ ℓ₁, …, xₙ ↦ ℓₙ, r ↦ ℓ] ⊢ ⟨c, σ′⟩ ⇓ ⟨ρ′, σ″⟩
	---
	ρ ⊢ ⟨o.m(e₁, …, eₙ), σ₀⟩ ⇓ ⟨σ″(ρ′(r)), σ″⟩

	CALL4 chose the signature m from declared types, and the object's own class chooses the body. A null o is
	a run-time error, once the arguments have run.
	Lowering: o.signature(m)(⟦e₁⟧, …, ⟦eₙ⟧)
	See: O thesis 3.5.1 and 3.5.2`)

func (l *lowerer) methodCall(e *ast.MethodCall) core.Term {
	return l.invocation(methodCallRule, e, &core.Request{
		Receiver: core.Var(l.nameOf(e.Receiver)), Name: l.Callees[e].Signature,
		Arguments: syntax.Map(e.Arguments, l.expression),
	})
}

var newRule = spec.Declare("o/eval/New", `
	ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩    initialiser(C) = (x₁, …, xₙ) INIT c    fields(C) = (τ₁ f₁, …, τₖ fₖ)
	(ℓ₁′, …, ℓₖ′) = newloc(σₙ, k)    σ′ = σₙ[ℓ₁′ ↦ default(τ₁), …, ℓₖ′ ↦ default(τₖ)]
	v₀ = C([f₁ ↦ ℓ₁′, …, fₖ ↦ ℓₖ′])    (ℓ₀, …, ℓₙ) = newloc(σ′, n + 1)
	[x₁ ↦ ℓ₁, …, xₙ ↦ ℓₙ, this ↦ ℓ₀] ⊢ ⟨c, σ′[ℓ₀ ↦ v₀, …, ℓₙ ↦ vₙ]⟩ ⇓ ⟨ρ′, σ″⟩
	---
	ρ ⊢ ⟨C(e₁, …, eₙ), σ₀⟩ ⇓ ⟨σ″(ρ′(this)), σ″⟩

	Every field starts at its default, and only the class's own initialiser runs.
	The result is what this holds at the end.
	Lowering: apply(%INIT_C, ⟦e₁⟧, …, ⟦eₙ⟧)
	See: O thesis 3.4 and 3.5`)

func (l *lowerer) newObject(e *ast.New) core.Term {
	return l.invocation(newRule, e, l.apply(e, e.Arguments))
}

func (l *lowerer) apply(call ast.Factor, arguments []*ast.Expression) core.Term {
	return &core.Apply{Function: l.function(l.Callees[call]), Arguments: syntax.Map(arguments, l.expression)}
}

// invocation marks a call, which shows a value only if its callee has one.
func (l *lowerer) invocation(rule *spec.Rule, call ast.Factor, term core.Term) core.Term {
	if l.Callees[call].Result == nil {
		return lower.MarkStatement(rule, call, term)
	}
	return lower.Mark(rule, call, term)
}

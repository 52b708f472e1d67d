package grace

import (
	"fmt"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
)

var blockRule = spec.Declare("grace/eval/Block", `
	---
	ρ, S ⊢ block ⇓ closure(block, ρ), S

	A block keeps the environment in which it is written. It answers apply and matches.
	With patterns, or more than four parameters, it is an object that has those two methods and one for each pattern.
	Lowering: λ(…). ⟦block⟧, or new template _ {reuse %Block; …}
	See: Grace specification, Blocks; Blocks as Patterns`)

func (l *lowerer) block(e *ast.Block) core.Term {
	names := parameterNames(e.Parameters)
	if !l.hasPatterns(e.Parameters) && len(names) <= maxFunctionArity {
		return lower.Mark(blockRule, e, &core.Lambda{Name: "block", Parameters: names, Body: l.inlined(e)})
	}
	return lower.Mark(blockRule, e, &core.New{Template: l.blockWith(l.blockMethods(e, names))})
}

// blockMethods returns apply and matches. Each pattern is lowered once and shared through a further method, or nested
// blocks would multiply.
func (l *lowerer) blockMethods(e *ast.Block, names []string) (methods []core.Method) {
	const self = core.Var("%block")
	var checks core.Seq
	var all core.Term = core.Bool(true)
	for i, parameter := range e.Parameters {
		if l.acceptsAll(parameter.Type) {
			continue
		}
		tester, x := fmt.Sprintf("%%pattern%d", i), core.Var(names[i])
		methods = append(methods, core.Method{Name: tester, Body: &core.Lambda{
			Name: "block", Parameters: []string{string(self), string(subject)}, Body: l.test(parameter.Type, subject),
		}})
		passes := request(self, tester, x)
		checks = append(checks, require(passes, x, parameter.Type, parameterRole(parameter), core.Unit{}))
		all = lower.If(all, passes, core.Bool(false))
	}
	parameters := append([]string{string(self)}, names...)
	apply := &core.Lambda{Name: "block", Parameters: parameters, Body: applied(e, append(checks, l.body(e.Body)))}
	matches := &core.Lambda{Parameters: parameters, Body: matching(e, all)}
	return append(methods,
		core.Method{Name: ast.Canonical("apply", len(names)), Body: apply},
		core.Method{Name: ast.Canonical("matches", len(names)), Body: matches})
}

var blockBodyRule = spec.Declare("grace/eval/Block-Body", `
	o = closure({ x₁ : T₁, …, xₙ : Tₙ → s₁; …; sₘ }, ρ)    (ρ′, S₀) = bind(ρ, S; x₁ ↦ w₁, …, xₙ ↦ wₙ)
	ρ, Sᵢ₋₁ ⊢ wᵢ : Tᵢ, Sᵢ    (ρ″, S′₀) = temporaries(ρ′, Sₙ; s₁, …, sₘ)    v₀ = done    ρ″, S′ⱼ₋₁ ⊢ sⱼ ⇓ vⱼ, S′ⱼ
	---
	S ⊢ o.apply(w₁, …, wₙ) ⇓ vₘ, S′ₘ

	A block checks its arguments against its patterns, and gives the value of its last statement.
	A control structure puts the body of a literal block in its place, and binds the parameter by a let.
	Lowering: guarded(T₁, …, Tₙ; statements(s₁, …, sₘ)), or let x₁ = _ in guarded(T₁, …, Tₙ; statements(s₁, …, sₘ))
	See: Grace specification, Blocks`)

func applied(block *ast.Block, body core.Term) core.Term {
	return lower.Mark(blockBodyRule, framed{"", block, ".apply" + argumentsOf(block)}, body)
}

// inlined applies a literal block, with no check of its arguments.
func (l *lowerer) inlined(block *ast.Block) core.Term { return applied(block, l.body(block.Body)) }

var blockMatchesRule = spec.Declare("grace/eval/Block-Matches", `
	o = closure({ x₁ : T₁, …, xₙ : Tₙ → s₁; …; sₘ }, ρ)    k = some(n)
	ρ, Sₕ₋₁ ⊢ Tₕ ⇓ tₕ, S′ₕ    S′ₕ ⊢ tₕ.matches(vₕ) ⇓ pₕ, Sₕ    p = all(n; p₁, …, pₖ)
	---
	S₀ ⊢ o.matches(v₁, …, vₙ) ⇓ p, Sₖ

	A block matches some values if each of its patterns does. It stops at the first that does not.
	Lowering: test(T₁), or if _ then %block._(_) else false
	See: Grace specification, Blocks as Patterns`)

func matching(block *ast.Block, test core.Term) core.Term {
	return lower.Mark(blockMatchesRule, framed{"", block, ".matches" + argumentsOf(block)}, test)
}

func argumentsOf(block *ast.Block) string {
	if len(block.Parameters) == 0 {
		return ""
	}
	return "(…)"
}

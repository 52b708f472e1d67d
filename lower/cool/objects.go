package cool

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/core"
)

var newRule = spec.Declare("cool/eval/New", `
	T₀ = X if T = SELF_TYPE and so = X(…), otherwise T    T₀ ∉ {Int, String, Bool}
	class(T₀) = (a₁ : T₁, …, aₙ : Tₙ)    (l₀, …, lₙ) = newloc(S, n + 1)    v = T₀#l₀(a₁ = l₁, …, aₙ = lₙ)
	S₁ = S[v/l₀, default(T₁)/l₁, …, default(Tₙ)/lₙ]    initialisers(T₀) = (e₁, …, eₘ)
	v, Sⱼ, [a₁ : l₁, …, aₙ : lₙ] ⊢ eⱼ : vⱼ, Sⱼ₊₁
	---
	so, S, E ⊢ new T : v, Sₘ₊₁

	Every attribute first gets its default. Then the initialisers run in order, from the oldest ancestor down.
	Lowering: new %T, or new template-of(self)
	See: Cool manual 13.4`)

func newObject(e *ast.New) *core.Mark {
	if e.Type.Text == ast.SelfType {
		return lower.Mark(newRule, e, &core.New{Template: core.TemplateOf.Of(self)})
	}
	return lower.Mark(newRule, e, &core.New{Template: lower.Class(e.Type.Text)})
}

var newBasicRule = spec.Declare("cool/eval/New-Basic", `
	T ∈ {Int, String, Bool}
	---
	so, S, E ⊢ new T : default(T), S

	A new Int, String or Bool is the default of its class, and needs no location.
	Lowering: initial(T)
	See: Cool manual 8`)

func newBasic(e *ast.New) *core.Mark { return lower.Mark(newBasicRule, e, defaultOf(e.Type)) }

var dispatchRule = spec.Declare("cool/eval/Dispatch", `
	so, Sᵢ, E ⊢ eᵢ : vᵢ, Sᵢ₊₁    so, Sₙ₊₁, E ⊢ e₀ : v₀, Sₙ₊₂
	v₀ = X(a₁ = l₁′, …, aₘ = lₘ′) else error "dispatch to void"    implementation(X, f) = (x₁, …, xₙ, e)
	(l₁, …, lₙ) = newloc(Sₙ₊₂, n)    E′ = [a₁ : l₁′, …, aₘ : lₘ′, x₁ : l₁, …, xₙ : lₙ]
	v₀, Sₙ₊₂[v₁/l₁, …, vₙ/lₙ], E′ ⊢ e : v, Sₙ₊₃
	---
	so, S₁, E ⊢ e₀.f(e₁, …, eₙ) : v, Sₙ₊₃

	The arguments come first and the receiver last. Its class chooses the method, so it must not be void.
	Lowering: ⟦e₀⟧.f(⟦e₁⟧, …, ⟦eₙ⟧)ˡ
	See: Cool manual 13.4`)

func (l *lowerer) dispatch(e *ast.Dispatch) *core.Mark {
	return lower.Mark(dispatchRule, e, l.request(e))
}

var staticDispatchRule = spec.Declare("cool/eval/StaticDispatch", `
	so, Sᵢ, E ⊢ eᵢ : vᵢ, Sᵢ₊₁    so, Sₙ₊₁, E ⊢ e₀ : v₀, Sₙ₊₂
	v₀ = X(a₁ = l₁′, …, aₘ = lₘ′) else error "dispatch to void"    implementation(T, f) = (x₁, …, xₙ, e)
	(l₁, …, lₙ) = newloc(Sₙ₊₂, n)    E′ = [a₁ : l₁′, …, aₘ : lₘ′, x₁ : l₁, …, xₙ : lₙ]
	v₀, Sₙ₊₂[v₁/l₁, …, vₙ/lₙ], E′ ⊢ e : v, Sₙ₊₃
	---
	so, S₁, E ⊢ e₀@T.f(e₁, …, eₙ) : v, Sₙ₊₃

	The class after @ chooses the method. The receiver must still not be void.
	Lowering: ⟦e₀⟧@%T.f(⟦e₁⟧, …, ⟦eₙ⟧)ˡ
	See: Cool manual 13.4`)

func (l *lowerer) staticDispatch(e *ast.Dispatch) *core.Mark {
	request := l.request(e)
	request.Via = lower.Class(e.Static.Text)
	return lower.Mark(staticDispatchRule, e, request)
}

func (l *lowerer) request(e *ast.Dispatch) *core.Request {
	return &core.Request{
		Receiver: l.expr(e.Receiver), Name: e.Method.Text, Arguments: syntax.Map(e.Arguments, l.expr),
		ReceiverLast: true,
	}
}

var caseRule = spec.Declare("cool/eval/Case", `
	so, S₁, E ⊢ e₀ : v₀, S₂    v₀ = X(…) else error "case on void"
	k = closest(X; T₁, …, Tₙ) else error "no branch of this case matches"
	l₀ = newloc(S₂)    so, S₂[v₀/l₀], E[l₀/xₖ] ⊢ eₖ : v₁, S₃
	---
	so, S₁, E ⊢ case e₀ of x₁ : T₁ => e₁; …; xₙ : Tₙ => eₙ; esac : v₁, S₃

	The branch for the closest ancestor runs, whatever the order. Void, or no such branch, is a run-time error.
	The lowering tests for each branch in turn, the deepest class first.
	Lowering: let %v = ⟦e₀⟧ in if is-a(%v, _) then let _ = %v in _ else _
	See: Cool manual 13.4`)

func (l *lowerer) caseOf(e *ast.Case) core.Term {
	const subject = core.Var("%v")
	depth := func(b *ast.Branch) int { return l.Classes.Class(b.Type.Text).Depth }
	choice := lower.If(lower.IsUnit(subject),
		lower.Fail(core.String("case on void")),
		lower.Fail(core.String("no branch of this case matches the class "), className(subject)))
	byDepth := func(a, b *ast.Branch) int { return cmp.Compare(depth(a), depth(b)) }
	branches := slices.SortedStableFunc(slices.Values(e.Branches), byDepth)
	for _, branch := range branches {
		matches := core.IsA.Of(subject, lower.Class(branch.Type.Text))
		choice = lower.If(matches, l.with(branch.Name, subject, branch.Body), choice)
	}
	mark := lower.Mark(caseRule, e, lower.Let(string(subject), l.expr(e.Subject), choice))
	mark.Condition = func(class string, failed int) string {
		if failed >= len(branches) {
			return ""
		}
		return closest(class, e, branches[len(branches)-1-failed])
	}
	return mark
}

// closest words the side condition by which a case chooses a branch.
func closest(class string, e *ast.Case, chosen *ast.Branch) string {
	classes := syntax.Map(e.Branches, func(b *ast.Branch) string { return b.Type.Text })
	return fmt.Sprintf("closest(%s; %s) = %d, the branch %s : %s",
		class, strings.Join(classes, ", "), slices.Index(e.Branches, chosen)+1, chosen.Name.Text, chosen.Type.Text)
}

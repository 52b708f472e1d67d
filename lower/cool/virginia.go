package cool

import (
	"math"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// virginiaWords have no caveats, since the edition defines overflow.
var virginiaWords = &core.Vocabulary{
	Unit: words.Unit, True: words.True, False: words.False, Lookup: words.Lookup, Faults: words.Faults,
}

func (l *lowerer) isVirginia() bool { return l.Program.Edition == ast.Virginia }

const (
	// records counts the dispatches and the creations that have begun and not ended.
	records    = core.Var("%records")
	maxRecords = 1000
)

var newVirginiaRule = spec.Declare("cool/eval/New-Virginia", `
	T₀ = X if T = SELF_TYPE and so = X(…), otherwise T    T₀ ∉ {Int, String, Bool}
	records(S) < 1000 else error "stack overflow"
	class(T₀) = (a₁ : T₁, …, aₙ : Tₙ)    (l₀, …, lₙ) = newloc(S, n + 1)    v = T₀#l₀(a₁ = l₁, …, aₙ = lₙ)
	S₁ = push(S[v/l₀, default(T₁)/l₁, …, default(Tₙ)/lₙ])    initialisers(T₀) = (e₁, …, eₘ)
	v, Sⱼ, [a₁ : l₁, …, aₙ : lₙ] ⊢ eⱼ : vⱼ, Sⱼ₊₁
	---
	so, S, E ⊢ new T : v, pop(Sₘ₊₁)

	A creation holds a record of the stack while the initialisers run.
	Lowering: {take-record; let y = new %T in {free-record; y}}, or
	{take-record; let y = new template-of(self) in {free-record; y}}
	Edition: virginia, in place of New
	See: Virginia's manual, Operational Rules`)

var newBasicVirginiaRule = spec.Declare("cool/eval/New-Basic-Virginia", `
	T ∈ {Int, String, Bool}    records(S) < 1000 else error "stack overflow"
	---
	so, S, E ⊢ new T : default(T), S

	Even a new Int, String or Bool needs room for a record.
	Lowering: {take-record; let y = initial(T) in {free-record; y}}
	Edition: virginia, in place of New-Basic
	See: Virginia's manual, Operational Rules`)

var dispatchVirginiaRule = spec.Declare("cool/eval/Dispatch-Virginia", `
	records(S) < 1000 else error "stack overflow"    S₁ = push(S)
	so, Sᵢ, E ⊢ eᵢ : vᵢ, Sᵢ₊₁    so, Sₙ₊₁, E ⊢ e₀ : v₀, Sₙ₊₂
	v₀ = X(a₁ = l₁′, …, aₘ = lₘ′) else error "dispatch to void"    implementation(X, f) = (x₁, …, xₙ, e)
	(l₁, …, lₙ) = newloc(Sₙ₊₂, n)    E′ = [a₁ : l₁′, …, aₘ : lₘ′, x₁ : l₁, …, xₙ : lₙ]
	v₀, Sₙ₊₂[v₁/l₁, …, vₙ/lₙ], E′ ⊢ e : v, Sₙ₊₃
	---
	so, S, E ⊢ e₀.f(e₁, …, eₙ) : v, pop(Sₙ₊₃)

	A dispatch takes its record of the stack before its arguments and its receiver are evaluated.
	Lowering: {take-record; let y = ⟦e₀⟧.f(⟦e₁⟧, …, ⟦eₙ⟧)ˡ in {free-record; y}}
	Edition: virginia, in place of Dispatch
	See: Virginia's manual, Operational Rules`)

var staticDispatchVirginiaRule = spec.Declare("cool/eval/StaticDispatch-Virginia", `
	records(S) < 1000 else error "stack overflow"    S₁ = push(S)
	so, Sᵢ, E ⊢ eᵢ : vᵢ, Sᵢ₊₁    so, Sₙ₊₁, E ⊢ e₀ : v₀, Sₙ₊₂
	v₀ = X(a₁ = l₁′, …, aₘ = lₘ′) else error "dispatch to void"    implementation(T, f) = (x₁, …, xₙ, e)
	(l₁, …, lₙ) = newloc(Sₙ₊₂, n)    E′ = [a₁ : l₁′, …, aₘ : lₘ′, x₁ : l₁, …, xₙ : lₙ]
	v₀, Sₙ₊₂[v₁/l₁, …, vₙ/lₙ], E′ ⊢ e : v, Sₙ₊₃
	---
	so, S, E ⊢ e₀@T.f(e₁, …, eₙ) : v, pop(Sₙ₊₃)

	A static dispatch takes its record as any other does.
	Lowering: {take-record; let y = ⟦e₀⟧@%T.f(⟦e₁⟧, …, ⟦eₙ⟧)ˡ in {free-record; y}}
	Edition: virginia, in place of StaticDispatch
	See: Virginia's manual, Operational Rules`)

// inEdition finishes the term for a creation or a dispatch.
// In Virginia's edition, each of those counts as one activation record while it runs.
func (l *lowerer) inEdition(mark *core.Mark) *core.Mark {
	if !l.isVirginia() {
		return mark
	}
	const result = core.Var("%result")
	count := func(by *core.Primitive) core.Term {
		return &core.Assign{Name: string(records), Value: by.Of(records, core.Int(1))}
	}
	overflow := lower.Fail(core.String("stack overflow: 1000 dispatches and creations are already in progress"))
	take, free := lower.If(core.Less.Of(records, core.Int(maxRecords)), count(core.Add32), overflow), count(core.Sub32)
	mark.Term = core.Seq{take, lower.Let(string(result), mark.Term, core.Seq{free, result})}
	mark.Rule = map[*spec.Rule]*spec.Rule{
		newRule: newVirginiaRule, newBasicRule: newBasicVirginiaRule,
		dispatchRule: dispatchVirginiaRule, staticDispatchRule: staticDispatchVirginiaRule,
	}[mark.Rule]
	return mark
}

var lessRule = spec.Declare("cool/eval/Less-Virginia", `
	so, S₁, E ⊢ e₁ : v₁, S₂    so, S₂, E ⊢ e₂ : v₂, S₃
	---
	so, S₁, E ⊢ e₁ < e₂ : Bool(before(v₁, v₂)), S₃

	The order goes by the values, whatever their static types.
	Lowering: precedes(⟦e₁⟧, ⟦e₂⟧)
	Edition: virginia, in place of Comp
	See: Virginia's manual, Operational Rules`)

func (l *lowerer) less(e *ast.Binary) core.Term {
	return lower.Mark(lessRule, e, core.Precedes.Of(l.expr(e.Left), l.expr(e.Right)))
}

var lessOrEqualRule = spec.Declare("cool/eval/LessEq-Virginia", `
	so, S₁, E ⊢ e₁ : v₁, S₂    so, S₂, E ⊢ e₂ : v₂, S₃
	---
	so, S₁, E ⊢ e₁ <= e₂ : Bool(before(v₁, v₂) or v₁ = v₂), S₃

	So an object is at most itself, and void is at most void.
	Lowering: let y = ⟦e₁⟧ in let y′ = ⟦e₂⟧ in or(precedes(y, y′), same(y, y′))
	Edition: virginia, in place of Comp
	See: Virginia's manual, Operational Rules`)

func (l *lowerer) lessOrEqual(e *ast.Binary) core.Term {
	const left, right = core.Var("%left"), core.Var("%right")
	either := core.Or.Of(core.Precedes.Of(left, right), core.Same.Of(left, right))
	return lower.Mark(lessOrEqualRule, e,
		lower.Let(string(left), l.expr(e.Left), lower.Let(string(right), l.expr(e.Right), either)))
}

// virginiaMethods have the bodies of the basic methods that differ.
var virginiaMethods = map[string]func(source.Located) *core.Mark{
	"out_string": outStringVirginia, "in_string": inStringVirginia, "in_int": inIntVirginia,
}

var outStringRule = spec.Declare("cool/eval/Out-String-Virginia", `
	S₁(E(x)) = String(n, s)    S₂ = print(S₁, unescape(s))
	---
	so, S₁, E ⊢ built-in out_string(x) : so, S₂

	A string keeps its backslashes until it is written.
	Lowering: library(out_string)
	Edition: virginia
	See: Virginia's manual, IO`)

func outStringVirginia(body source.Located) *core.Mark {
	var text core.Term = core.Var("x")
	text = core.Replace.Of(text, core.String(`\n`), core.String("\n"))
	text = core.Replace.Of(text, core.String(`\t`), core.String("\t"))
	return lower.Mark(outStringRule, body, core.Seq{core.Write.Of(text), self})
}

var inStringRule = spec.Declare("cool/eval/In-String-Virginia", `
	line(S₁) = (s, S₂)    s′ = "" if has-nul(s), otherwise s
	---
	so, S₁, E ⊢ built-in in_string() : String(length(s′), s′), S₂

	A line with a NUL in it is read, and gives the empty string, as the end of the input does.
	Lowering: library(in_string)
	Edition: virginia
	See: Virginia's manual, IO`)

func inStringVirginia(body source.Located) *core.Mark {
	const line = core.Var("line")
	lacksNul := core.Less.Of(core.IndexOf.Of(line, core.String("\x00")), core.Int(0))
	return lower.Mark(inStringRule, body, lower.Let("line", core.ReadLine.Of(),
		lower.If(lower.IsUnit(line), core.String(""), lower.If(lacksNul, line, core.String("")))))
}

var inIntRule = spec.Declare("cool/eval/In-Int-Virginia", `
	line(S₁) = (s, S₂)    i = number(s)    i′ = i if wrap(i) = i, otherwise 0
	---
	so, S₁, E ⊢ built-in in_int() : Int(i′), S₂

	One whole line is read. A number that does not fit 32 bits gives 0.
	Lowering: library(in_int)
	Edition: virginia
	See: Virginia's manual, IO`)

func inIntVirginia(body source.Located) *core.Mark {
	const n = core.Var("n")
	fits := core.And.Of(
		core.LessOrEqual.Of(core.Int(math.MinInt32), n), core.LessOrEqual.Of(n, core.Int(math.MaxInt32)))
	return lower.Mark(inIntRule, body, withNumberRead(core.Int(0), lower.If(fits, n, core.Int(0))))
}

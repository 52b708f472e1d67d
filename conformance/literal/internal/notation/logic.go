package notation

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// logic has the forms that belong to every notation. Its metavariables do not.
var logic = New()

var (
	judgements = term.NewSort("judgement")
	// A premise is a judgement or a side condition, perhaps with a guard or an error.
	plainPremises = logic.Variables(term.NewSort("premise", judgements, term.Truths), "P")
	premises      = term.NewSort("premise", plainPremises)
	// alike is the sort of a hole that takes any term which could be equal to the one in the form's first hole.
	alike = logic.Variables(term.NewSort("term"), "t")
	_     = logic.Variables(term.Truths, "p", "q")
	_     = logic.Variables(term.Texts, "s")
)

// Diversions is the sort of a metafunction that gives a goal, whose outputs are then those of the whole rule.
var Diversions = logic.Variables(term.NewSort("diversion"), "d")

// The connectives.
var (
	// Equation matches one side against the value of the other. Loading puts the side that has a value second.
	Equation = connective(term.Truths, "t₁ = t₂")
	// Inequation holds if the value on the left does not match the pattern on the right.
	Inequation = connective(term.Truths, "t₁ ≠ t₂")
	And        = connective(term.Truths, "p and q")
	Or         = connective(term.Truths, "p or q")
	// Choice is an equation with one of two values.
	Choice = connective(premises, "t₁ = t₂ if p, otherwise t₃")
	// Guard is a premise that is needed only if a condition holds.
	Guard = connective(premises, "P if p")
	// Check is a premise whose failure is a run-time error of the language, with the given message.
	Check = connective(premises, "P else error s")
	// Diversion is a side condition whose failure leaves the rule for another goal, as a fault that can be caught does.
	Diversion = connective(premises, "p else d")
)

var _ = []*Form{
	logic.Condition("t ∈ {t₁, …, tₙ}", "", Fn2(isAmong)),
	logic.Condition("t ∉ {t₁, …, tₙ}", "", Fn2(func(t term.Term, set term.List) term.Bool { return !isAmong(t, set) })),
	logic.Constant(term.Truths, "true", term.Bool(true)),
	logic.Constant(term.Truths, "false", term.Bool(false)),
	logic.Condition("¬p", "", Fn1(func(p term.Bool) term.Bool { return !p })),
}

func connective(sort *term.Sort, spelling string) *Form {
	return logic.declare(&Form{Kind: Connective, sort: sort, Spelling: spelling})
}

func isAmong(t term.Term, set term.List) term.Bool {
	return term.Bool(slices.ContainsFunc(set, func(member term.Term) bool { return term.Equal(t, member) }))
}

// Distinct is the meaning of a condition which says that no two items of a list are equal.
var Distinct = Fn1(func(items term.List) term.Bool {
	seen := term.EmptyMap(term.Opaque)
	for _, item := range items {
		seen = seen.With(item, item)
	}
	return seen.Len() == len(items)
})

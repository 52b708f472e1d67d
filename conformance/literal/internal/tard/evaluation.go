package tard

import (
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

var evaluation = notation.New(phrases)

var (
	states = evaluation.Variables(term.NewSort("state"), "σ")
	_      = evaluation.Variables(term.Truths, "b")
	// An exact result is no value until it has been wrapped, or shown to fit.
	exact = evaluation.Variables(term.NewSort("exact integer", term.Integers), "z")

	_               = evaluation.Form(values, "void")
	declarationList = evaluation.Form(term.NewSort("list of declarations"), "(d₁, …, dₙ)")

	_    = evaluation.Judgement("⟨e, σ⟩ ⇓ ⟨v, σ′⟩", "e", "v", "σ′")
	_    = evaluation.Judgement("⟨d, σ⟩ ⇓ σ′", "d", "σ′")
	runs = evaluation.Judgement("⟨program, σ⟩ ⇓ σ′", "program", "σ′")
)

func evaluationNotation() *notation.Notation {
	n := notation.New(evaluation)
	n.Maps(states, "σ", "x", "v", "x ↦ v")
	n.Function(declarationList.Sort(), "variables(e)", "All the declarations in e, however deep.",
		notation.Fn1(func(e term.Term) term.Term { return declarationList.Of(declarationsIn(e)) }))
	n.Function(values, "default(T)", "0, false, NUL or the empty string, for int, bool, char or string.",
		notation.Fn1(defaultOf))
	n.Function(types, "type(e)", "The type that the typing rules gave to e.", notation.Fn2((*program).typeOf))
	n.Function(types, "type(x)", "The type with which x was declared.",
		notation.Fn1(func(x variable) term.Name { return x.declared }))
	n.Function(values, "value(c)", "The truth value, character, string or integer that c spells, wrapped if need be.",
		notation.Fn1(valueOfLiteral))
	n.Function(exact, "n₁ op n₂", "The exact sum, difference or product, or else the truth of a comparison.",
		notation.Fn3(language.Arithmetic))
	n.Function(exact, "n₁ ÷ n₂", "The quotient, rounded toward zero.",
		notation.Fn2(func(a, b term.Int) term.Term { return language.Arithmetic(a, "/", b) }))
	n.Function(exact, "−n", "", notation.Fn1(func(i term.Int) term.Int { return -i }))
	n.Function(term.Integers, "wrap(z)", "The two's complement integer of 32 bits that equals z modulo 2³².",
		notation.Fn1(func(z term.Int) term.Int { return term.Int(int32(z)) }))
	n.Condition("b₁ ∧ b₂", "", notation.Fn2(func(a, b term.Bool) term.Bool { return a && b }))
	n.Condition("b₁ ∨ b₂", "", notation.Fn2(func(a, b term.Bool) term.Bool { return a || b }))
	declareInputAndOutput(n)
	return n
}

func valueOfLiteral(c *term.Node) term.Term { return c.Parts[1] }

func defaultOf(t term.Name) term.Term {
	switch t {
	case "int":
		return term.Int(0)
	case "bool":
		return term.Bool(false)
	case "char":
		return term.Text("\x00")
	case "string":
		return term.Text("")
	}
	return nil
}

func (p *program) typeOf(e *term.Node) term.Term {
	if e.Origin == nil {
		return nil
	}
	return p.types[e.Origin.Phrase]
}

package grace

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// notYet stands for a result that has not been worked out. No Grace value is an integer of the core.
const notYet = core.Int(0)

var onceFirstRule = spec.Declare("grace/eval/Once-First", `
	lookup(S, o, f) = (once g, ρ)    l = memo(S, o, g; t₁, …, tₖ, v₁, …, vₙ)    l ∉ dom(S)
	S ⊢ o.g⟦t₁, …, tₖ⟧(v₁, …, vₙ) ⇓ v, S′
	---
	S ⊢ o.f⟦t₁, …, tₖ⟧(v₁, …, vₙ) ⇓ v, S′[l ↦ v]

	A once method runs until it first gives a result. Here g is a private name for the method without the word once.
	A type declaration is a once method too.
	A hidden field holds the result or, if there are parameters, a dictionary in which %known was looked up.
	Lowering: if same(self→y, 0) then self→y := _ else (self→y), or
	if same(%known, 0) then let %known = _ in {%table.at-put(%key, %known); %known} else %known
	See: Grace specification, Once Methods`)

var onceAgainRule = spec.Declare("grace/eval/Once-Again", `
	lookup(S, o, f) = (once g, ρ)    l = memo(S, o, g; t₁, …, tₖ, v₁, …, vₙ)    l ∈ dom(S)
	---
	S ⊢ o.f⟦t₁, …, tₖ⟧(v₁, …, vₙ) ⇓ S(l), S

	Arguments, type arguments among them, are compared by == and hash.
	Lowering: if same(self→y, 0) then self→y := _ else (self→y), or
	if same(%known, 0) then let %known = _ in {%table.at-put(%key, %known); %known} else %known
	See: Grace specification, Once Methods`)

func once(heading source.Located, self core.Term, memo string, parameters []string, body core.Term) core.Term {
	const table, key, known = core.Var("%table"), core.Var("%key"), core.Var("%known")
	heading = framed{"once ", heading, ""}
	if len(parameters) == 0 {
		return lower.MarkTest(onceFirstRule, onceAgainRule, heading, remembered(self, memo, body))
	}
	first := lower.Let(string(known), body, core.Seq{request(table, "at(_)put(_)", key, known), known})
	choice := lower.If(core.Same.Of(known, notYet), first, known)
	return &core.Let{
		Bindings: []core.Binding{
			{Name: string(table), Value: remembered(self, memo, request(std("dictionary"), "empty"))},
			{Name: string(key), Value: keyOf(parameters)},
			{Name: string(known), Value: request(table, "at(_)ifAbsent(_)", key, &core.Lambda{Body: notYet})},
		},
		Body: lower.MarkTest(onceFirstRule, onceAgainRule, heading, choice),
	}
}

func remembered(self core.Term, field string, value core.Term) core.Term {
	read := &core.Field{Object: self, Name: field}
	return lower.If(core.Same.Of(read, notYet), &core.SetField{Object: self, Name: field, Value: value}, read)
}

func keyOf(parameters []string) core.Term {
	if len(parameters) == 1 {
		return core.Var(parameters[0])
	}
	var elements []core.Term
	for _, name := range parameters {
		elements = append(elements, core.Var(name))
	}
	return sequenceOf(elements)
}

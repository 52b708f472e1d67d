package o

import (
	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

var typing = notation.New(phrases)

var (
	contexts     = typing.Variables(term.NewSort("context"), "Γ")
	matchingSets = typing.Variables(term.NewSort("matching set"), "set")
	_            = typing.Variables(types, "σ", "π")
	_            = typing.Variables(term.NewSort("phrase", calls, factors, terms, expressions, conditions), "phrase")

	just     = typing.Form(types, "Just τ")
	_        = typing.Form(types, "BOOL")
	typeList = typing.Form(term.NewSort("list of types"), "(τ₁, …, τₙ)")

	_                    = typing.Judgement("Γ ⊢ phrase :: τ", "phrase", "τ")
	wellTypedCommand     = typing.Judgement("Γ ⊢ c ⊣ Γ′", "c", "Γ′")
	wellTypedProcedure   = typing.Judgement("Γ ⊢ procedure", "procedure")
	wellTypedMethod      = typing.Judgement("Γ, C ⊢ method", "method")
	wellTypedInitialiser = typing.Judgement("Γ, C(d₁, …, dₙ) ⊢ init", "init")
)

// These are the look-ups by which a rule chooses what a name means.
var (
	fieldLookUp = typing.Relation("f :: τ ∈ fields(C)", "τ",
		"The nearest field f that C declares or inherits has the type τ.",
		notation.Fn3((*program).fieldType))
	methodLookUp = typing.Relation("m(π₁, …, πₙ) :: τ ∈ methods(C)", "τ",
		"The nearest method that C declares or inherits with that name and those parameter types has the result τ.",
		notation.Fn4(func(p *program, m term.Name, parameters term.List, c term.Name) term.Term {
			return resultOf(p.methods(m, c).taking(parameters))
		}))
	procedureLookUp = typing.Relation("p(π₁, …, πₙ) :: τ ∈ Γ", "τ",
		"The innermost procedure of Γ with that name and those parameter types has the result τ.",
		notation.Fn3(func(p term.Term, parameters term.List, context *term.Map) term.Term {
			return resultOf(visible(context, p).taking(parameters))
		}))
)

func typingNotation() *notation.Notation {
	n := notation.New(typing)
	n.Maps(contexts, "Γ", "x", "τ", "x :: τ")
	n.Relation("x :: τ ∈ Γ", "τ", "The latest variable x of Γ has the type τ.",
		notation.Fn2(func(x term.Name, context *term.Map) term.Term { return context.Get(x) }))
	n.Condition("τ ∈ Types", "τ is INT, Nothing, or OBJ C for a class C of the program.",
		notation.Fn2((*program).isType))
	n.Condition("σ <: τ", "The types are equal, or the class of σ inherits from that of τ.",
		notation.Fn3((*program).isSubtype))
	n.Function(matchingSets, "M(Γ, p(σ₁, …, σₙ))",
		"The matching set: each (π₁, …, πₙ) that some procedure p of Γ takes, with every σᵢ <: πᵢ.",
		notation.Fn4((*program).matchingProcedures))
	n.Function(matchingSets, "M(Γ, o.m(σ₁, …, σₙ))", "The same, among the methods m of the class that Γ gives to o.",
		notation.Fn5((*program).matchingMethods))
	n.Function(typeList.Sort(), "min(set)",
		"The member that is a subtype of every other in every position. It is undefined if there is none.",
		notation.Fn2((*program).minimum))
	n.Function(contexts, "declare(Γ; procedure₁ … procedureₘ)",
		"Γ with the signature of each procedure, which Procedure-Signature has checked.", notation.Fn2(declare))
	declareTables(n)
	return n
}

// Typed notes the field or the routine that a step has looked up for its phrase.
func (p *program) Typed(step engine.Step) {
	origin := term.OriginOf(step.Subject())
	if origin == nil {
		return
	}
	for _, premise := range step.Rule.Premises {
		notation.Walk(premise.Expr, func(e notation.Expr) bool {
			if choice := p.choiceOf(e, step.Bindings); choice != nil {
				p.chosen[origin.Phrase] = choice
			}
			return true
		})
	}
}

// choiceOf returns the *field or the *routine that a part of a rule has found, or nil if it is no such look-up.
func (p *program) choiceOf(e notation.Expr, bindings *engine.Bindings) term.Term {
	lookUp, ok := e.(*notation.Compound)
	if !ok || lookUp.Form != fieldLookUp && lookUp.Form != methodLookUp && lookUp.Form != procedureLookUp {
		return nil
	}
	if bindings.Value(lookUp) == nil {
		return nil
	}
	in := term.ListOf(lookUp.Parts, bindings.Value)
	switch lookUp.Form {
	case fieldLookUp:
		return p.field(in[0], in[1].(term.Name))
	case methodLookUp:
		return p.methods(in[0].(term.Name), in[2].(term.Name)).taking(in[1].(term.List))
	}
	return visible(in[2].(*term.Map), in[0]).taking(in[1].(term.List))
}

func (p *program) fieldType(name, of term.Name) term.Term {
	if f := p.field(name, of); f != nil {
		return f.declared
	}
	return nil
}

// resultOf returns Just τ or Nothing, or nil if there is no routine.
func resultOf(r *routine) term.Term {
	switch {
	case r == nil:
		return nil
	case term.Equal(r.result, nothingType.Of()):
		return r.result
	}
	return just.Of(r.result)
}

// classOf returns the C of OBJ C, or "" for any other type.
func classOf(t term.Term) term.Name {
	if parts, ok := objectType.Parts(t); ok {
		name, _ := parts[0].(term.Name)
		return name
	}
	return ""
}

func (p *program) isType(t *term.Node) term.Bool {
	return t.Form == integerType || t.Form == nothingType || p.classes[classOf(t)] != nil
}

func (p *program) isSubtype(t, u term.Term) term.Bool {
	for c := range p.ancestry(classOf(t)) {
		if c.name == classOf(u) {
			return true
		}
	}
	return term.Bool(term.Equal(t, u))
}

// showType gives nothing for a command, whose output is a context.
func showType(outputs term.List) string {
	if len(outputs) == 0 || outputs[0].Sort() != types {
		return ""
	}
	return outputs[0].String()
}

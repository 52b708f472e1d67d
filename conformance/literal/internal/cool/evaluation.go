package cool

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

var evaluation = notation.New(phrases)

var (
	values       = evaluation.Variables(term.NewSort("value"), "v", "so")
	stores       = evaluation.Variables(term.NewSort("store"), "S")
	environments = evaluation.Variables(term.NewSort("environment"), "E")
	_            = evaluation.Variables(term.Locations, "l")
	fields       = evaluation.Variables(term.NewSort("attribute with its location"), "field")

	void        = evaluation.Form(values, "void")
	intValue    = evaluation.Form(values, "Int(i)")
	boolValue   = evaluation.Form(values, "Bool(b)")
	stringValue = evaluation.Form(values, "String(n, s)")
	// An object has a location of its own, so that two objects with no attributes are still different.
	object = evaluation.Form(values, "X#l(field₁, …, fieldₙ)")
	field  = evaluation.Form(fields, "a = l")

	_       = evaluation.Names(methodNames, virginiaMethods...)
	builtIn = evaluation.Form(expressions, "built-in f(x₁, …, xₙ)")

	attributeList   = evaluation.Form(term.NewSort("list of attributes"), "(formal₁, …, formalₙ)")
	initialiserList = evaluation.Form(term.NewSort("list of initialisers"), "(e₁, …, eₙ)")
	methodParts     = evaluation.Form(term.NewSort("method"), "(x₁, …, xₙ, e)")
	answer          = evaluation.Form(term.NewSort("value with a store"), "(v, S)")

	_    = evaluation.Judgement("so, S, E ⊢ e : v, S′", "e", "v", "S′")
	runs = evaluation.Judgement("S ⊢ program : v, S′", "program", "v", "S′")
)

func evaluationNotation() *notation.Notation {
	n := notation.New(evaluation)
	n.Maps(environments, "E", "x", "l", "l/x", "x : l")
	n.Maps(stores, "S", "l", "v", "v/l")
	language.Locations(n, "S", "l")
	n.View(values, "X(field₁, …, fieldₙ)",
		"Any value but void, as its class X and the location of each attribute. An Int, a String or a Bool has none.",
		notation.Fn1(asObject))
	n.Function(attributeList.Sort(), "`class`(X)", "The attributes of X with their types, its oldest ancestor's first.",
		notation.Fn2((*program).attributesOf))
	n.Function(initialiserList.Sort(), "initialisers(X)",
		"The assignment a <- e for each of those attributes that has an initialiser, in the same order.",
		notation.Fn2((*program).initialisersOf))
	n.Function(methodParts.Sort(), "implementation(X, f)",
		"The parameters and the body of the method f that X defines or inherits. A basic class's has the body "+
			"built-in f(x₁, …, xₙ).",
		notation.Fn3((*program).implementationOf))
	n.Function(answer.Sort(), "basic(f, so, S; v₁, …, vₙ)",
		"What the library's method f gives, and makes of the store, with that receiver and those arguments. "+
			"It is undefined for a method that has a rule of its own in the edition.",
		notation.Fn5((*program).basic))
	n.Function(term.Integers, "closest(X; T₁, …, Tₙ)",
		"The k for which Tₖ is X or the nearest of its ancestors in the list. It is undefined if there is none.",
		notation.Fn3((*program).closest))
	n.Function(values, "default(T)", `Int(0), String(0, "") or Bool(false) for those classes, and otherwise void.`,
		notation.Fn1(defaultOf))
	n.Function(term.Integers, "length(s)", "The number of bytes in s.",
		notation.Fn1(func(s term.Text) term.Int { return term.Int(len(s)) }))
	n.Function(term.Integers, "wrap(i)", "The integer of 32 bits that equals i modulo 2³².",
		notation.Fn2((*program).wrap))
	n.Function(term.Integers, "−i", "", notation.Fn1(func(i term.Int) term.Int { return -i }))
	n.Function(term.Integers, "i₁ op i₂", "The exact sum, difference or product, or the quotient rounded toward zero.",
		notation.Fn3(language.Arithmetic))
	n.Condition("i₁ op i₂", "", notation.Fn3(language.Comparison))
	declareVirginia(n)
	return n
}

func asObject(v *term.Node) term.Term {
	switch v.Form {
	case object:
		return term.List{v.Parts[0], v.Parts[2]}
	case intValue:
		return term.List{term.Name("Int"), term.List{}}
	case stringValue:
		return term.List{term.Name("String"), term.List{}}
	case boolValue:
		return term.List{term.Name("Bool"), term.List{}}
	}
	return nil
}

func (p *program) attributesOf(x term.Name) term.Term {
	withType := func(a attribute) term.Term { return formal.Of(a.name, a.declared) }
	return attributeList.Of(term.ListOf(p.attributes(x), withType))
}

func (p *program) initialisersOf(x term.Name) term.Term {
	var assignments term.List
	for _, a := range p.attributes(x) {
		if a.initialiser != nil {
			assignments = append(assignments, a.initialiser)
		}
	}
	return initialiserList.Of(assignments)
}

func (p *program) implementationOf(x, f term.Name) term.Term {
	m := p.method(x, f)
	if m == nil {
		return nil
	}
	return methodParts.Of(m.formals, m.body)
}

func (p *program) closest(x term.Name, among term.List) term.Term {
	for ancestor := range p.ancestry(x) {
		if i := slices.Index(among, term.Term(ancestor)); i >= 0 {
			return term.Int(i + 1)
		}
	}
	return nil
}

func defaultOf(t term.Name) term.Term {
	switch t {
	case "Int":
		return intValue.Of(term.Int(0))
	case "String":
		return newString("")
	case "Bool":
		return boolValue.Of(term.Bool(false))
	}
	return void.Of()
}

func (p *program) wrap(i term.Int) term.Int {
	wrapped := term.Int(int32(i))
	if wrapped != i && !p.isVirginia() {
		p.world.Caveat("arithmetic overflowed 32 bits and wrapped; some Cool implementations stop here")
	}
	return wrapped
}

package grace

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/grace"
)

var evaluation = notation.New(phrases)

var (
	environments = evaluation.Variables(term.NewSort("environment"), "ρ")
	stores       = evaluation.Variables(term.NewSort("store"), "S")
	_            = evaluation.Variables(term.Locations, "l")
	_            = evaluation.Variables(term.Truths, "p", "q")
	templates    = evaluation.Variables(term.NewSort("template"), "P")
	values       = evaluation.Variables(term.NewSort("value", term.Truths, constants, templates), "v", "w", "o", "t")
	// A control structure never builds a literal block, so the block stands for its own closure.
	operands      = evaluation.Variables(term.NewSort("operand", values, blocks), "b")
	abruptResults = term.NewSort("abrupt result")
	results       = evaluation.Variables(term.NewSort("result", operands, abruptResults), "r")

	initialisers = evaluation.Variables(term.NewSort("initialiser"), "I")
	messages     = evaluation.Variables(term.NewSort("request"), "request")
	code         = evaluation.Variables(term.NewSort("code"), "code")
	bindings     = evaluation.Variables(term.NewSort("binding"), "binding")
	parents      = evaluation.Variables(term.NewSort("inherit or use clause"), "parent")
	programs     = evaluation.Variables(term.NewSort("program"), "program")
	_            = evaluation.Variables(term.NewSort("operator", term.Names), "op")
	_            = evaluation.Variables(
		term.NewSort("item", results, stores, environments, initialisers, code, parents, modules, expressions), "item")

	list = evaluation.Form(term.NewSort("list"), "(item₁, …, itemₙ)")
)

// These are the readings of phrases that only the source rules have.
var (
	program     = evaluation.Form(programs, "`program` M")
	variable    = evaluation.Form(expressions, "x")
	object      = evaluation.Form(expressions, "object { s₁; …; sₙ }")
	freshObject = evaluation.Form(expressions, "fresh object { s₁; …; sₙ }")
	conditional = evaluation.Form(expressions, "if (e₀) then e₁ else e₂ … eₙ")
	loop        = evaluation.Form(expressions, "while e₁ do e₂")
	repetition  = evaluation.Form(expressions, "repeat (e₁) times e₂")
	forRange    = evaluation.Form(expressions, "for (e₁`..`e₂) do e₃")
	connective  = evaluation.Form(expressions, "e₁ op e₂")
	match       = evaluation.Form(expressions, "match (e) case e₁ … eₙ else e′")
	try         = evaluation.Form(expressions, "try e catch e₁ … eₙ finally e′")
	declaration = evaluation.Form(statements, "kind x : T = e")
	nickname    = evaluation.Form(statements, "import path as x : T")
	reuse       = evaluation.Form(parents, "reuse e modifier₁ … modifierₙ")

	methodCode      = evaluation.Form(code, "method ⟦X₁, …, Xₖ⟧(parameter₁, …, parameterₙ) → T { s₁; …; sₘ }")
	typeCode        = evaluation.Form(code, "type A⟦X₁, …, Xₖ⟧ = T")
	onceCode        = evaluation.Form(code, "once g")
	writerCode      = evaluation.Form(code, "writer x : T")
	initialiserCode = evaluation.Form(code, "{ s₁; …; sₙ } → T")

	elseif = evaluation.Form(operands, "elseif(b₁, …, bₙ)")
	// held stands for the value of an operand that is no literal block.
	held = evaluation.Form(values, "held").Of()
)

var (
	evaluates = evaluation.Judgement("ρ, S ⊢ s ⇓ r, S′", "s", "r", "S′")
	answers   = evaluation.Judgement("S ⊢ b.request ⇓ r, S′", "b", "r", "S′").ByCode()
	conforms  = evaluation.Judgement("ρ, S ⊢ v : T, S′", "T", "S′")
)

func evaluationNotation() *notation.Notation {
	n := notation.New(evaluation)
	n.Judgement("S ⊢ program ⇓ v, S′", "program", "v", "S′")
	n.Judgement("S ⊢ M ⇓ o, S′", "M", "o", "S′")
	n.Judgement("ρ, S ⊢ parent ⇓ P, S′", "parent", "P", "S′")
	n.Judgement("S ⊢ I initialises o, S′", "I", "S′").ByCode()
	for _, spelling := range []string{
		"f⟦t₁, …, tₖ⟧(v₁, …, vₙ)", "f(v)", "apply", "apply(v₁, …, vₙ)", "matches(v₁, …, vₙ)", "asCondition",
	} {
		n.Form(messages, spelling)
	}
	n.Form(values, "done")
	n.Form(values, "closure(block, ρ)")
	n.Form(values, "signatures(e, ρ)")
	n.Form(templates, "template(ρ; P₁, …, Pₘ; s₁, …, sₙ)")
	n.Form(initialisers, "initialiser(code, ρ)")
	n.Form(abruptResults, "raise ProgrammingError")
	n.Form(bindings, "x ↦ v")
	n.Maps(stores, "S", "l", "v", "l ↦ v")
	declareEnvironments(n)
	declareObjects(n)
	declareValues(n)
	declareControl(n)
	return n
}

func declareEnvironments(n *notation.Notation) {
	n.Function(term.Locations, "ρ(x)", "", undefined)
	n.Function(list.Sort(), "modules(program)",
		"The standard dialect and then the program's modules, each after those that it imports.", undefined)
	n.Function(environments, "dialect-names(S, dialect)", "The environment whose only object is that dialect.",
		undefined)
	n.Function(stores, "started(S, M)",
		"The store after the thisDialect of M's dialect, if it has one, is asked atStart(_) with M's name.", undefined)
	n.Function(stores, "ended(S, M, o)", "Likewise, after it is asked atEnd(_) with o.", undefined)
	n.Function(values, "imported(S, path)", "The object of that module.", undefined)
	n.Function(environments, "within(ρ, o)", "ρ with o as self, and the old self as outer.", undefined)
	n.Function(list.Sort(), "bind(ρ, S; binding₁, …, bindingₙ)",
		"The environment and the store in which each name has a new location that holds its value.", undefined)
	n.Function(list.Sort(), "temporaries(ρ, S; s₁, …, sₙ)",
		"Likewise, with a new location that holds nothing for each def and var among the statements.", undefined)
	n.Condition("temporary(ρ, x)", "The declaration of x is in a method or a block.", undefined)
	n.Function(expressions, "declared(ρ, x)", "The type in the declaration of x.", undefined)
	n.Function(term.Integers, "levels(e)", "0 for self, and n for outer₁.….outerₙ.", notation.Fn1(levels))
	n.Function(values, "enclosing(ρ, n)", "The object n levels out, where self is level 0.", undefined)
	n.Function(values, "holder(ρ, f)", "The enclosing object in whose scope the static rules found f.", undefined)
	n.Condition("live(ρ, S)", "The request of the method that made ρ has not ended.", undefined)
	n.Function(abruptResults, "leave(ρ, v)", "The abrupt result that ends that request with v.", undefined)
	n.Condition("final(e)", "The method would do nothing more after the statement return e.", undefined)
	n.Function(values, "answer(ρ, r)", "v, if r is v or leave(ρ, v). Any other r ends the rule.", undefined)
}

func declareObjects(n *notation.Notation) {
	n.Function(list.Sort(), "parents(s₁, …, sₙ)", "The inherit clause, if there is one, and then the use clauses.",
		notation.Fn1(parentsOf))
	n.Function(templates, "modified(P; modifier₁, …, modifierₙ)",
		"P with a confidential g like its f for each alias g = f, and without what is excluded.", undefined)
	n.Function(list.Sort(), "allocate(P, S)",
		"A new object, with the attributes of P's parents in order and then P's own, and the store that has it.",
		undefined)
	n.Function(list.Sort(), "initialisers(P₁, …, Pₘ)",
		"Those of the templates and their ancestors that have something to run, each parent's before its heir's.",
		undefined)
	n.Condition("unfinished(v)", "v is a template.", undefined)
	n.Function(list.Sort(), "finish(f, w, S)",
		"allocate(w, S) and then initialisers(w), if w is a template and this request of f is not itself a parent or "+
			"the end of a fresh method. Otherwise just w and S.", undefined)
	n.Function(term.Locations, "field(o, x)", "The location of that field.", undefined)
	n.Function(list.Sort(), "lookup(S, o, f)", "The code of o's method f, and the environment of its constructor.",
		undefined)
	n.Condition("public(S, o, f)", "o has a public method f.", undefined)
	n.Condition("inside(e)", "e is self or outer₁.….outerₙ.",
		notation.Fn1(func(e *term.Node) term.Bool { return levels(e) != nil }))
	n.Function(term.Locations, "memo(S, o, g; v₁, …, vₙ)",
		"Where o keeps the result of g for arguments equal to those.", undefined)
}

func declareValues(n *notation.Notation) {
	n.Function(values, "sequence(v₁, …, vₙ)", "The sequence of those values.", undefined)
	n.Function(values, "interface-type(o)",
		"The type of the objects that have a public method for each signature of o.", undefined)
	n.Function(values, "whole-type(ρ, S)",
		"Inside a type, that type. Otherwise the type of the objects that have all the public methods of self.",
		undefined)
	n.Function(values, "named(A, t)", "The type t, printed as A.", undefined)
	n.Function(list.Sort(), "types(signature₁, …, signatureₙ)", typesDefinition, typesOf(list))
	n.Function(environments, "inside-type(ρ, t, T)",
		"ρ inside the type t, with Unknown for the type parameters of the signature in which T stands.", undefined)
	n.Function(values, "described(signature₁, …, signatureₙ; t₁, …, tₖ)",
		"The sequence of Signature objects that have those names and types.", undefined)
}

func declareControl(n *notation.Notation) {
	n.Function(operands, "rest(b₁, …, bₙ)",
		"A block that gives done if n = 0, b₁ if n = 1, and else elseif(b₁, …, bₙ).", notation.Fn1(rest))
	n.Function(term.Integers, "turns(v)", "The number v rounded up, or 0 if that is more.", undefined)
	n.Function(list.Sort(), "range(v, w)", "The whole numbers from v to w. It raises whatever v..w would.", undefined)
	n.Condition("settles(p, op)", "p is false and op is &&, or p is true and op is the other connective.",
		notation.Fn2(func(p term.Bool, op term.Name) term.Bool { return p == (op == "||(_)") }))
	n.Function(term.Integers, "some(n)", "A number from 0 to n. A later premise says which.", undefined)
	n.Condition("all(n; p₁, …, pₖ)", "true if they all are and k = n; false if only the last is false.",
		notation.Fn2(allMatch))
	n.Function(term.Integers, "chosen(n; p₁, …, pₖ)",
		"The j of the only pⱼ that is true, or 0 if none is, where k = n. In the 2017 edition, k stops at that j.",
		notation.Fn2(chosen))
	n.Function(operands, "bare(b)", "b, but without its pattern if it is a literal block, which is not tested twice.",
		notation.Fn1(func(b term.Term) term.Term { return b }))
	n.Function(values, "packet(r)", "The exception that r raises.", undefined)
	n.Condition("caught(r, n; r₁, …, rₖ)",
		"Whether rₖ is true. If r is an exception, rₖ is the first that is not false, or k = n; otherwise k = 0.",
		undefined)
	n.Function(results, "uncaught(r₁, …, rₖ)", "The last of them that is abrupt, or else the first.", undefined)
}

func levels(e *term.Node) term.Term {
	switch phrase := syntaxOf(e).(type) {
	case *ast.Self:
		return term.Int(0)
	case *ast.Outer:
		return term.Int(phrase.Depth)
	}
	return nil
}

func parentsOf(body term.List) term.Term {
	all := slices.Concat(clauses(body, false), clauses(body, true))
	return list.Of(term.ListOf(all, func(clause *ast.Reuse) term.Term {
		return reuse.Of(absent, term.List{}).From(clause)
	}))
}

func allMatch(n term.Int, answers term.List) term.Term {
	switch first := slices.Index(answers, term.Term(term.Bool(false))); {
	case first < 0 && len(answers) == int(n):
		return term.Bool(true)
	case first >= 0 && first == len(answers)-1:
		return term.Bool(false)
	}
	return nil
}

// chosen returns which one of n cases has matched, or 0 if none has. The answers may stop at the first match, as they
// do in the edition of 2017, since the check does not know the edition.
func chosen(n term.Int, answers term.List) term.Term {
	j := 1 + slices.Index(answers, term.Term(term.Bool(true)))
	isComplete := len(answers) == int(n) || j > 0 && j == len(answers)
	if !isComplete || slices.Contains(answers[j:], term.Term(term.Bool(true))) {
		return nil
	}
	return term.Int(j)
}

func rest(all term.List) term.Term {
	switch len(all) {
	case 0:
		return absent
	case 1:
		return all[0]
	}
	chain := elseif.Of(all)
	chain.Origin = term.OriginOf(all[0])
	return chain
}

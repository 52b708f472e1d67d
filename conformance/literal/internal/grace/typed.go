package grace

import (
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/grace"
	check "github.com/sem-lang/sem/types/grace"
)

// typed is the notation of the rules of the dialect staticTypes.
var typed = notation.New(static)

var (
	staticTypes  = typed.Variables(term.NewSort("type"), "τ", "υ")
	methodTypes  = typed.Variables(term.NewSort("type of a method"), "σ")
	conformances = typed.Variables(term.NewSort("conformance"), "κ")
	assumptions  = typed.Variables(term.NewSort("set of assumptions"), "H")
	overridings  = typed.Variables(term.NewSort("overriding"), "overriding")
	elseifParts  = typed.Variables(term.NewSort("elseif part"), "part")
	_            = typed.Variables(term.NewSort("entry", staticTypes, conformances, overridings), "entry")

	typedList = typed.Form(term.NewSort("list"), "(entry₁, …, entryₙ)")

	// The phrases as these rules write them, without the parts that they pass over.
	typedObject  = typed.Form(expressions, "object { s₁; …; sₙ }")
	typedMethod  = typed.Form(statements, "method signature { s₁; …; sₙ; s }")
	typedReuse   = typed.Form(statements, "reuse e")
	typedElseif  = typed.Form(elseifParts, "elseif e then e′")
	typedIf      = typed.Form(expressions, "if e then e′ part₁ … partₙ else e″")
	typedMatch   = typed.Form(expressions, "match e case e₁ … eₙ else e′")
	typedTry     = typed.Form(expressions, "try e catch e₁ … eₙ finally e′")
	typedFor     = typed.Form(expressions, "for e₁ do e₂")
	typedValueOf = typed.Form(expressions, "valueOf e")
	typedForever = typed.Form(expressions, "while { true } do e")
	typeName     = typed.Form(expressions, "A⟦T₁, …, Tₖ⟧")

	// A step about conformance or overriding has no phrase of its own, and is placed at the one that needed it.
	// So each phrase is also read as these.
	someAssumptions = typed.Form(assumptions, "assumptions")
	someDeclaration = typed.Form(declarations, "declaration")
)

func typedNotation() *notation.Notation {
	n := notation.New(typed)
	n.Judgement("⊢ M well-typed", "M")
	n.Judgement("Γ ⊢ s : τ", "s", "τ")
	n.Judgement("Γ ⊢ s : τ <: υ", "s", "τ")
	n.Judgement("Γ ⊢ T denotes τ", "T", "τ")
	n.Judgement("Γ ⊢ d replaces d′", "d")
	n.Judgement("H ⊢ κ", "H")
	n.Judgement("H ⊢ σ <: σ′", "H")
	n.Form(assumptions, "∅")
	n.Form(conformances, "τ <: υ")
	n.Form(overridings, "d over d′")
	n.Form(methodTypes, "(τ₁, …, τₙ) → τ where κ₁, …, κₘ")
	for _, spelling := range []string{
		"Unknown", "None", "Done", "Matcher", "ExceptionPacket", "PredicateOrBoolean", "Predicate0", "Procedure0",
		"Procedure1⟦τ⟧", "Sequence⟦τ⟧", "Elements⟦τ⟧", "X", "A⟦τ₁, …, τₙ⟧", "τ & υ", "{ τ₁, …, τₙ → τ }",
	} {
		n.Form(staticTypes, spelling)
	}
	declareMeanings(n)
	declareSignatures(n)
	declareStructures(n)
	declareConformance(n)
	return n
}

func declareMeanings(n *notation.Notation) {
	n.Function(chains, "outermost(dialect)", "One scope, with the names of the standard dialect.", undefined)
	n.Function(staticTypes, "type-of(c)", "Number, String or Boolean.", undefined)
	n.Function(staticTypes, "meaning(Γ, T)", "The type that T spells, with Γ for the names in it.", undefined)
	n.Function(staticList.Sort(), "annotations(signature₁, …, signatureₙ)",
		"For each signature in turn, its bounds and the types of its parameters and its result.",
		notation.Fn1(annotationsOf))
	n.Condition("varies(Γ, A)", "A is a var or a parameter.", undefined)
	n.Function(staticTypes, "named(Γ, A; τ₁, …, τₖ)",
		"The declared type A, with those arguments or else with Unknown for each; the type parameter A; "+
			"for a def, the type that it holds, or the type of the singleton that it is; otherwise Unknown. "+
			"It is undefined if the number of arguments is wrong, or the object on the path has no public A.",
		undefined)
	n.Function(typedList.Sort(), "conditions(Γ, A; τ₁, …, τₖ)",
		"What the where clause of A demands of those arguments, if there are any.", undefined)
	n.Function(staticTypes, "operation(f, τ, υ)", "τ | υ, τ & υ, τ + υ or τ - υ, according to f.", undefined)
	n.Condition("subtracts(f)", "f is -(_).", undefined)
	n.Condition("is-variant(τ)", "τ has more than one member.", undefined)
	n.Function(staticTypes, "reified(τ)",
		"Interface⟦τ⟧ if τ has one member, which is no type parameter, and otherwise Type⟦τ⟧.", undefined)
	n.Function(staticTypes, "matched(Γ, T)",
		"The type of what the pattern T matches: T if it is a type; the literal's type for a literal, "+
			"or for a comparison with one; the variant or the intersection for | and &; otherwise Unknown. "+
			"In a catch part it is ExceptionPacket, unless T is left out.", undefined)
	n.Function(staticTypes, "enclosing(Γ, e)",
		"The public type of the object that self or outer denotes, or Unknown for the dialect.", undefined)
	n.Function(staticTypes, "exports(path)", "The public type of that module.", undefined)
	n.Function(staticTypes, "result(Γ)", "The annotated result of the innermost method, or else Unknown.", undefined)
	n.Condition("empty(signature)", "The method has braces with no statement in them.", undefined)
}

func declareSignatures(n *notation.Notation) {
	n.Function(methodTypes, "method-of(τ, f)", "The signature of f in τ, if τ has one.", undefined)
	n.Function(staticTypes, "seen(e, τ)", "τ, with its confidential attributes too if e is self or outer.", undefined)
	n.Function(methodTypes, "declared(Γ, d)",
		"The signature that the annotations of d spell, with the type arguments of the clauses by which it is reused. "+
			"If several parents require d and nothing supplies it, it has the signature that & makes of theirs.",
		undefined)
	n.Function(staticTypes, "holder(Γ, f)", "The public type of the object that an implicit request of f goes to.",
		undefined)
	n.Function(methodTypes, "supply(σ, τ; τ₁, …, τₖ)",
		"σ with τ for Self, and with one of the types for each type parameter. "+
			"If k is 0, each is Unknown and the conditions are dropped.", undefined)
	n.Function(typedList.Sort(), "overridings(Γ)",
		"Each attribute of the innermost object, over each other of its name that gives way to it: "+
			"a parent's that is not excluded, a default method, or a required one. "+
			"Types are left to the rule Override.",
		undefined)
	n.Condition("is-public(d)", "d is not confidential.", undefined)
	n.Condition("may-be-hidden(d)", "d is required or abstract, or is in a module of the library.", undefined)
}

func declareStructures(n *notation.Notation) {
	n.Function(staticTypes, "answers(τ₁, …, τₙ)",
		"The variant of the results of those blocks. One that is left out gives Done.", undefined)
	n.Function(staticTypes, "element(τ)",
		"The type of what the method do(_) of τ hands to its block, or Unknown if it has none.", undefined)
	n.Function(staticTypes, "covered(Γ; e₁, …, eₙ)",
		"The variant of the cases' patterns, if all are literal blocks whose patterns are types; otherwise Unknown.",
		undefined)
	n.Condition("apart(Γ; e₁, …, eₙ)", "No two of the cases are for interfaces that have the same names.", undefined)
}

func declareConformance(n *notation.Notation) {
	n.Function(typedList.Sort(), "members(τ)", "The alternatives of τ, if it is a variant.", undefined)
	n.Function(staticTypes, "some-member(τ)", "Any one of those.", undefined)
	n.Condition("component(υ, τ)",
		"υ is τ, or a component of its definition, of either side of its &, or of its upper bound.", undefined)
	n.Condition("assumed(H, κ)", "κ is in H.", undefined)
	n.Function(assumptions, "assume(H, κ)", "H with κ.", undefined)
	n.Condition("expanding(H, κ)",
		"Five shallower pairs of the same two declarations are being compared; "+
			"or one is, after 2,000 goals of one question; or there have been 20,000.", undefined)
	n.Function(staticTypes, "upper(X)", "The intersection of the types that X must conform to, or else Object.",
		undefined)
	n.Function(staticTypes, "lower(X)", "The variant of the types that must conform to X, if there are any.", undefined)
	n.Function(staticList.Sort(), "methods(τ)", "The names that τ spells out, if it has one member.", undefined)
	n.Condition("has-all(τ; f₁, …, fₙ)", "τ has a signature for each of the names.", undefined)
	n.Function(methodTypes, "own(τ, f)", "The signature of f in τ, with τ for Self.", undefined)
	n.Function(typedList.Sort(), "strangers(σ, σ′)",
		"None, if either has no type parameters. If both have as many, a new type parameter for each, "+
			"bounded as σ′ says.", undefined)
	n.Function(methodTypes, "apply-to(σ; τ₁, …, τₖ)", "As supply, with Self left as it is.", undefined)
}

func annotationsOf(all term.List) term.Term {
	var found term.List
	for _, s := range all {
		parts, _ := signature.Parts(s)
		for _, typedName := range append(append(term.List{}, parts[2].(term.List)...), parts[3].(term.List)...) {
			found = append(found, typedName.(*term.Node).Parts[1])
		}
		found = append(found, parts[4])
	}
	return staticList.Of(found)
}

// withTypedReadings adds to a file's phrases the readings that the rules of staticTypes use, if it is in that dialect.
func withTypedReadings(tree *ast.Module, all term.List) term.List {
	if len(tree.Body) == 0 {
		return all
	}
	if s, ok := tree.Body[0].(*ast.Dialect); !ok || s.Path.Value != "staticTypes" {
		return all
	}
	seen := map[*term.Node]bool{}
	var visit func(term.Term)
	visit = func(t term.Term) {
		if list, ok := t.(term.List); ok {
			for _, item := range list {
				visit(item)
			}
		}
		if phrase, ok := t.(*term.Node); ok && !seen[phrase] {
			seen[phrase] = true
			visit(term.List(phrase.Parts))
			if phrase.Origin == nil {
				return
			}
			for _, reading := range append(typedReadings(phrase), someAssumptions.Of(), someDeclaration.Of()) {
				all = append(all, reading.From(phrase.Origin.Phrase))
			}
		}
	}
	visit(all)
	return all
}

func typedReadings(phrase *term.Node) []*term.Node {
	switch parts := phrase.Parts; phrase.Form {
	case annotatedObject, trait:
		return []*term.Node{typedObject.Of(parts[len(parts)-1])}
	case inherit, use:
		return []*term.Node{typedReuse.Of(parts[0])}
	case method:
		if body := parts[2].(term.List); len(body) > 0 {
			return []*term.Node{typedMethod.Of(parts[0], body[:len(body)-1], body[len(body)-1])}
		}
		return []*term.Node{typedMethod.Of(parts[0], term.List{}, absent)}
	case request:
		return []*term.Node{typeName.Of(parts[1], parts[2])}
	case implicit:
		return append(typedControl(string(nameOf(parts[0])), parts[2].(term.List)), typeName.Of(parts[0], parts[1]))
	}
	return nil
}

func typedControl(name string, arguments term.List) []*term.Node {
	divide := func(ending string) (middle term.List, last term.Term) {
		if strings.HasSuffix(name, ending) {
			return arguments[1 : len(arguments)-1], arguments[len(arguments)-1]
		}
		return arguments[1:], absent
	}
	switch family := check.ControlFamily(name); {
	case family == check.IfFamily:
		middle, last := divide("else(_)")
		var parts term.List
		for i := 1; i < len(middle); i += 2 {
			parts = append(parts, typedElseif.Of(middle[i], middle[i+1]))
		}
		return []*term.Node{typedIf.Of(arguments[0], middle[0], parts, last)}
	case family == check.MatchFamily:
		middle, last := divide("else(_)")
		return []*term.Node{typedMatch.Of(arguments[0], middle, last)}
	case family == check.TryFamily:
		middle, last := divide("finally(_)")
		return []*term.Node{typedTry.Of(arguments[0], middle, last)}
	case name == "for(_)do(_)":
		return []*term.Node{typedFor.Of(arguments...)}
	case name == "valueOf(_)":
		return []*term.Node{typedValueOf.Of(arguments...)}
	case name == "while(_)do(_)":
		return []*term.Node{typedForever.Of(arguments[1])}
	}
	return nil
}

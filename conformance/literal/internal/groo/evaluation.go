package groo

import (
	"sync"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

var evaluation = notation.New(phrases)

var (
	values       = evaluation.Variables(term.NewSort("value", numbers, truths, term.Texts), "v")
	_            = evaluation.Variables(term.NewSort("value or ε", values, nothing), "r")
	contents     = evaluation.Variables(term.NewSort("value or unset", values), "c")
	stores       = evaluation.Variables(term.NewSort("store"), "sto")
	environments = evaluation.Variables(term.NewSort("environment"), "env")
	_            = evaluation.Variables(term.Locations, "l")

	unset = evaluation.Form(contents, "unset")
	void  = evaluation.Form(values, "void")
	// The id of an object is the name of its class or its enum.
	object      = evaluation.Form(values, "(id, env)")
	closure     = evaluation.Form(values, "(S, param, env)")
	constructor = evaluation.Form(values, "(id, parent, members, env)")
	builtIn     = evaluation.Form(values, "built-in id(param)")

	extended = evaluation.Form(term.NewSort("environment with a store"), "(env, sto)")
	layers   = evaluation.Form(term.NewSort("lineage"), "(members₁, …, membersₙ)")

	runs = evaluation.Judgement("⟨program, sto⟩ →groo ⟨v, sto′⟩", "program", "v", "sto′")
)

// evaluationNotation is made once, since the notation of the lowerings has the same forms.
var evaluationNotation = sync.OnceValue(func() *notation.Notation {
	n := notation.New(evaluation)
	n.Judgement("⟨decls, env, sto⟩ →decl ⟨env′, sto′⟩", "decls", "env′", "sto′")
	n.Judgement("k ⊢ ⟨labels, env, sto⟩ →`l` ⟨env′, sto′⟩", "labels", "env′", "sto′")
	n.Judgement("env ⊢ ⟨members, sto⟩ →m sto′", "members", "sto′")
	n.Judgement("⟨S, env, sto⟩ →`s` ⟨r, sto′⟩", "S", "r", "sto′")
	n.Judgement("⟨d, env, sto⟩ →`d` ⟨env′, sto′⟩", "d", "env′", "sto′")
	n.Judgement("env ⊢ ⟨e, sto⟩ →`e` ⟨v, sto′⟩", "e", "v", "sto′")
	n.Judgement("env ⊢ ⟨ve, sto⟩ →`ve` ⟨l, sto′⟩", "ve", "l", "sto′")
	n.Judgement("env₀ ⊢ ⟨param, arg, env, sto⟩ →pa ⟨env′, sto′⟩", "arg", "env′", "sto′")

	// The report leaves out the ε of a call with no arguments.
	n.View(expressions, "e()", "", notation.Fn1(calleeAlone))
	n.Constant(expressions, "MainClass().main()", callOfMain())

	n.Maps(environments, "env", "id", "l", "id ↦ l")
	n.Maps(stores, "sto", "l", "c", "l ↦ c")
	n.Constant(environments, "{}", term.EmptyMap(environments))
	n.Function(term.Locations, "newloc(sto)", "A location that sto does not use.", notation.Fn1((*term.Map).Unused))
	n.Function(extended.Sort(), "library(sto)",
		"An environment of the library's four functions, and sto with each at a new location.", notation.Fn1(library))
	n.Function(stores, "write(v, sto)", "The store with the text of v added to its output.",
		notation.Fn3((*program).write))
	n.Function(layers.Sort(), "lineage(parent, members)",
		"The members that each ancestor of a class declares, the oldest's first, and lastly the class's own.",
		notation.Fn3((*program).lineage))
	n.Function(extended.Sort(), "allocate(members, env, sto)",
		"The environment with a new location for each of the members but an override, which keeps the location that "+
			"it inherits; and the store with the new locations unset.",
		notation.Fn4((*program).allocate))
	n.Function(members, "methods(members)", "The methods among the members, in order.", notation.Fn1(methodsOf))
	n.Function(members, "fields(members)", "The fields among the members, in order.", notation.Fn2((*program).fieldsOf))
	n.Function(values, "Apply(op, v₁, v₂)",
		"The result of a binary operator, by the table under Operators. Dividing an integer by zero, or shifting by a "+
			"negative count, is a run-time error.",
		notation.Fn4((*program).applyBinary))
	n.Function(values, "Apply(op, v)", "The result of a unary operator, by the same table.", notation.Fn2(applyUnary))
	return n
})

func calleeAlone(e *term.Node) term.Term {
	if e.Form != callExpr || !term.Equal(e.Parts[1], empty.Of()) {
		return nil
	}
	return term.List{e.Parts[0]}
}

func callOfMain() term.Term {
	made := callExpr.Of(varExpr.Of(varAccess.Of(term.Name("MainClass"))), empty.Of())
	return callExpr.Of(varExpr.Of(attributeAccess.Of(made, term.Name("main"))), empty.Of())
}

func library(store *term.Map) term.Term {
	environment := term.EmptyMap(environments)
	for _, f := range []struct{ name, printed term.Name }{
		{"prints", "string"}, {"printi", "int"}, {"printf", "float"}, {"printb", "bool"},
	} {
		l := store.Unused()
		environment = environment.With(f.name, l)
		store = store.With(l, builtIn.Of(f.name, lastParameter.Of(simpleType.Of(f.printed), term.Name("x"))))
	}
	return extended.Of(environment, store)
}

func (p *program) write(v term.Term, store *term.Map) *term.Map {
	return p.world.Write(store, describe(v))
}

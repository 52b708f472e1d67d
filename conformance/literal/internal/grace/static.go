package grace

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/grace"
)

var static = notation.New(phrases)

var (
	chains       = static.Variables(term.NewSort("chain of scopes"), "Γ")
	scopes       = static.Variables(term.NewSort("scope"), "scope")
	declarations = static.Variables(term.NewSort("declaration"), "d")
	objects      = static.Variables(term.NewSort("object"), "P")
	traitLists   = static.Variables(term.NewSort("list of use clauses"), "clauses")
	_            = static.Variables(term.NewSort("item", names, paths, expressions), "item")

	staticList = static.Form(term.NewSort("list"), "(item₁, …, itemₙ)")
	traits     = static.Form(traitLists, "traits(s₁, …, sₙ)")
	// fewTraits stands for one use clause or none, which have nothing to combine.
	fewTraits = traits.Of(term.List{})

	annotatedObject   = static.Form(expressions, "object is a₁, …, aₘ { s₁; …; sₙ }")
	trait             = static.Form(expressions, "trait { s₁; …; sₙ }")
	annotatedVariable = static.Form(statements, "kind x : T is a₁, …, aₘ = e")
	annotatedImport   = static.Form(statements, "import path as x : T is a₁, …, aₘ")
	method            = static.Form(statements, "method signature is a₁, …, aₘ { s₁; …; sₙ }")
	typeDeclaration   = static.Form(statements, "type A⟦X₁, …, Xₖ where condition₁, …, conditionₙ⟧ is a₁, …, aₘ = T")
	inherit           = static.Form(statements, "inherit e modifier₁ … modifierₙ")
	use               = static.Form(statements, "use e modifier₁ … modifierₙ")

	wellFormed = static.Judgement("Γ ⊢ s", "s")
	standsFor  = static.Judgement("Γ ⊢ e ⇒ d", "e", "d")
	declares   = static.Judgement("Γ ⊢ declare x", "x")
	isLabel    = static.Judgement("Γ ⊢ is a", "a")
	hasDialect = static.Judgement("⊢ dialect ⇒ M", "dialect", "M")
)

func staticNotation() *notation.Notation {
	n := notation.New(static)
	n.Judgement("⊢ M", "M")
	n.Judgement("⊢ load path ⇒ M", "path", "M")
	n.Judgement("Γ ⊢ signature", "signature")
	n.Judgement("Γ ⊢ where condition", "condition")
	n.Judgement("Γ ⊢ f overrides", "f")
	n.Judgement("Γ ⊢ clauses combine", "clauses")
	n.Judgement("Γ, P ⊢ modifier", "modifier")
	n.Names(kinds, "def", "var")
	n.Form(chains, "Γ, scope")
	n.Form(modules, "nothing")
	for _, label := range []string{"override", "required", "abstract"} {
		n.Constant(names, label, name.Of(term.Name(label)))
	}
	declareModules(n)
	declareScopes(n)
	declareDeclarations(n)
	declareReuse(n)
	return n
}

func declareModules(n *notation.Notation) {
	n.Function(staticList.Sort(), "imports(s₁, …, sₙ)", "The paths that the import statements name, in order.",
		notation.Fn1(importsOf))
	n.Function(modules, "find(path)",
		"The module in the first file of that name beside the importer or on the module path, or else the library's.",
		undefined)
	n.Condition("loading(M)", "The check of M has begun and not ended.", undefined)
	n.Condition("unchecked(M)", "M is not the library's, and its check has not begun.", undefined)
	n.Condition("none(path)", `The path is "none".`,
		notation.Fn1(func(p *term.Node) term.Bool { return p.Parts[0] == term.Text("none") }))
	n.Condition("first(path)", "The statement that holds the path is the first of its module.", undefined)
	n.Condition("allows(M; s₁, …, sₙ)",
		"The statements keep to the restrictions of M, if it is the library's requireTypes or beginningStudent.",
		undefined)
	n.Function(chains, "public(M)", "One scope, with the public attributes of M.", undefined)
}

func declareScopes(n *notation.Notation) {
	n.Function(scopes, "attributes(s₁, …, sₙ)",
		"The scope of an object with that body: what it declares, what it reuses, and the default methods.", undefined)
	n.Function(scopes, "temporaries(s₁, …, sₙ)", "The scope of what a method's or a block's statements declare.",
		undefined)
	n.Function(scopes, "parameters(signature)", "The scope of a method's type parameters and parameters.", undefined)
	n.Function(scopes, "names(x₁, …, xₙ)", "The scope of those parameters or type parameters.", undefined)
	n.Function(chains, "generic(Γ, T)", "Γ, with the type parameters of the signature in which T stands.", undefined)
	n.Function(chains, "unborn(Γ)", "Γ without its innermost object, but for the nicknames of a module.", undefined)
	n.Condition("top-level(Γ)", "The innermost scope is a module's.", undefined)
	n.Condition("in-object(Γ)", "The innermost scope is an object's or a module's.", undefined)
	n.Condition("in-method(Γ)", "Some scope inside the innermost object is a method's.", undefined)
	n.Condition("born(Γ, n)",
		"There is an object n levels out, counting the dialect, and Γ is not in one of its parent expressions.",
		undefined)
	n.Function(declarations, "resolve(Γ, f)", "The innermost declaration of f in Γ.", undefined)
	n.Condition("ambiguous(Γ, f)",
		"That declaration is reused and is no default method, and a scope further out declares f directly.", undefined)
	n.Condition("attribute(d)", "d is neither a parameter nor a temporary.", undefined)
	n.Condition("unique(Γ, x)", "No other declaration in the innermost scope has the name x.", undefined)
	n.Condition("hides(Γ, x)",
		"A scope around the innermost, or a user's dialect, directly declares x, other than as a type.", undefined)
	n.Condition("type-parameter(Γ, X)", "X is a type parameter in the innermost scope.", undefined)
}

func declareDeclarations(n *notation.Notation) {
	n.Function(names, "writer(x)", "The name x:=(_).", undefined)
	n.Function(names, "name(signature)", "The canonical name.",
		notation.Fn1(func(s *term.Node) term.Term { return s.Parts[0] }))
	n.Function(term.Integers, "arity(f)", "The number of parameters in the name.", notation.Fn1(arity))
	n.Condition("distinct(f₁, …, fₙ)", "No two of the names are the same.", notation.Distinct)
	n.Function(staticList.Sort(), "types(signature₁, …, signatureₙ)", typesDefinition, typesOf(staticList))
	n.Condition("is-Self(T)", "T is Self, or has it as an operand of an intersection or a variant.", undefined)
	n.Condition("takes-Self(signature)", "The type T of some parameter has is-Self(T).", undefined)
	n.Condition("braces(f)", "The declaration of f has a body in braces, even an empty one.", undefined)
	n.Condition("given(e)", "The program does not leave e out.",
		notation.Fn1(func(e *term.Node) term.Bool { return e != absent }))
	n.Condition("circular(Γ, A)", "The type A depends on itself, other than inside an interface.", undefined)
	n.Condition("annotated(a; a₁, …, aₘ)", "a is among the annotations.",
		notation.Fn2(func(a term.Term, all term.List) term.Bool {
			return term.Bool(slices.ContainsFunc(all, func(other term.Term) bool { return term.Equal(a, other) }))
		}))
	n.Condition("core(a)", "a is public, confidential, readable, writable, abstract, required, override or annotation.",
		notation.Fn1(isCore))
	n.Condition("label(d)", "d is annotated annotation.", undefined)
	n.Condition("marker(a₁, …, aₘ)", "One of them is required, abstract or annotation, or is not core.", undefined)
}

func declareReuse(n *notation.Notation) {
	n.Function(objects, "manifest(Γ, e)", "The constructor that e leads to, if e is manifest and fresh.", undefined)
	n.Condition("own-ancestor(P)", "P reuses itself, directly or not.", undefined)
	n.Condition("inherits-once(Γ)", "The innermost object has no other inherit clause.", undefined)
	n.Condition("stateless(s₁, …, sₙ)", "No statement is a field, an inherit clause or an expression.", undefined)
	n.Condition("is-trait(P)", "The body of P is stateless.", undefined)
	n.Condition("has(P, f)", "P declares or reuses an attribute f.", undefined)
	n.Function(declarations, "reused(Γ, f)", "The attribute f of a parent of the innermost object, or of graceObject.",
		undefined)
	n.Condition("reused-type(Γ, f)", "The innermost scope is an object's, and reused(Γ, f) is a type.", undefined)
	n.Condition("same-type(d, d′)",
		"Both declare types, which have the same sets of signatures once the names of types are unfolded.", undefined)
	n.Condition("keeps-types(Γ, P)",
		"same-type(d, d′), for each type d that the innermost object inherits and P's d′ of its name.", undefined)
	n.Function(traitLists, "uses(s₁, …, sₙ)", "traits(…) of the use clauses among the statements.",
		notation.Fn1(usesOf))
	n.Function(staticList.Sort(), "conflicts(Γ; s₁, …, sₙ)",
		"The names under which two of the clauses bring in different methods, neither required nor default.", undefined)
	n.Condition("defines(Γ, f)", "The innermost object itself declares f, and not as required.", undefined)
}

func isCore(label term.Term) term.Bool {
	core := []term.Name{
		"public", "confidential", "readable", "writable", "abstract", "required", "override", "annotation",
	}
	return term.Bool(slices.Contains(core, nameOf(label)))
}

func arity(f term.Term) (count term.Int) {
	for _, piece := range ast.Pieces(string(nameOf(f))) {
		count += term.Int(piece.Arity)
	}
	return count
}

func importsOf(body term.List) term.Term {
	var all term.List
	for _, s := range body {
		if parts, ok := annotatedImport.Parts(s); ok {
			all = append(all, parts[0])
		}
	}
	return staticList.Of(all)
}

func usesOf(body term.List) term.Term {
	used := clauses(body, true)
	if len(used) < 2 {
		return fewTraits
	}
	all := slices.DeleteFunc(slices.Clone(body), func(s term.Term) bool { return s.(*term.Node).Form != use })
	return traits.Of(all).From(used[0].Through(used[len(used)-1]))
}

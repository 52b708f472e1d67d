package o

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/o"
)

// The rules that make the class and procedure tables are checked for shape and not run, so their metafunctions have
// no meanings.

var (
	programs = typing.Variables(term.NewSort("program"), "program")
	classes  = typing.Variables(term.NewSort("class declaration"), "class")
	headings = typing.Variables(term.NewSort("heading"), "heading")
	members  = typing.Variables(term.NewSort("member"), "member")
	headers  = typing.Variables(term.NewSort("header"), "header")

	wholeProgram     = typing.Form(programs, "USING [ class₁ … classₙ procedure₁ … procedureₘ ] DO c")
	classDeclaration = typing.Form(classes, "CLASS C(d₁, …, dₙ) SUBCLASSOF U FIELDS d₁ … dₖ init [ method₁ … methodₘ ]")

	heading           = typing.Form(headings, "CLASS C SUBCLASSOF U")
	fieldHeader       = typing.Form(members, "FIELDS τ f")
	initialiserHeader = typing.Form(members, "INIT(d₁, …, dₙ)")
	methodHeader      = typing.Form(members, "METHOD m(d₁, …, dₙ) RETURNS τ r")
	procedureHeader   = typing.Form(headers, "PROCEDURE p(d₁, …, dₙ) RETURNS τ r")
)

func declareTables(n *notation.Notation) {
	var none notation.Meaning
	n.Judgement("⊢ program", "program")
	n.Judgement("⊢ heading", "heading")
	n.Judgement("C ⊢ member", "member")
	n.Judgement("⊢ header", "header")
	n.Judgement("Γ ⊢ class", "class")
	n.Names(classNames, noParent)

	owned, lists := n.Variables(term.NewSort("member with its class"), "owned"), term.NewSort("list of members")
	n.Form(owned, "C.member")
	n.Form(lists, "(owned₁, …, ownedₙ)")
	n.Function(headings, "`heading`(class)", "The name of the class, and its parent.", none)
	n.Function(headers, "`header`(procedure)", "The procedure without its subprocedures and its body.", none)
	n.Function(lists, "members(class₁ … classₙ)",
		"Each initialiser, field and method without its body, with its class. A parent's come before its heirs'.", none)
	n.Function(contexts, "initialisers(class₁ … classₙ)", "The context that holds only each class's INIT_C.", none)
	n.Condition("C ∈ Classes", "C is a class of the program.", none)
	n.Condition("C ∉ earlier-classes", "No class before this one is named C.", none)
	n.Condition("C ∉ ancestors(C′)", "C is not the parent of C′, nor an ancestor of that.", none)
	n.Condition("f ∉ earlier-fields(C)", "C does not itself declare a field f before this one.", none)
	n.Condition("m(τ₁, …, τₙ) ∉ earlier-methods(C)",
		"C does not itself declare a method with that name and those parameter types before this one.", none)
	n.Condition("m(τ₁, …, τₙ) ∉ inherited(C)", "No ancestor of C declares such a method.", none)
	n.Relation("m(τ₁, …, τₙ) RETURNS υ ∈ inherited(C)", "υ",
		"The nearest ancestor of C with such a method gives its return parameter the type υ.", none)
	n.Condition("p(τ₁, …, τₙ) ∉ earlier-procedures",
		"No procedure before this one in its USING list has that name and those parameter types.", none)
	n.Condition("distinct(x₁, …, xₙ)", "No two of the names are the same.", notation.Distinct)
}

// tablePhrases returns the whole program, the heading and the members of each class, and the header of each procedure.
func tablePhrases(tree *ast.Program) term.List {
	all := term.List{wholeProgram.Of(
		term.ListOf(tree.Classes, classPhrase), term.ListOf(tree.Procedures, procedurePhrase), commandPhrase(tree.Main),
	).From(tree)}
	for _, c := range tree.Classes {
		all = append(all,
			heading.Of(nameOf(c.Name), parentOf(c)).From(c.Through(c.Name)),
			initialiserHeader.Of(term.ListOf(c.Parameters, declarationPhrase)).From(c.Name))
		for _, d := range c.Fields {
			all = append(all, fieldHeader.Of(typeOf(d), nameOf(d.Name)).From(d))
		}
		all = append(all, headerPhrases(methodHeader, c.Methods)...)
	}
	return append(all, headerPhrases(procedureHeader, tree.Procedures)...)
}

func classPhrase(c *ast.Class) term.Term {
	parameters, fields := term.ListOf(c.Parameters, declarationPhrase), term.ListOf(c.Fields, declarationPhrase)
	return classDeclaration.Of(
		nameOf(c.Name), parameters, parentOf(c), fields, initialiserPhrase(c), term.ListOf(c.Methods, methodPhrase),
	).From(c)
}

// headerPhrases returns the header of each routine, and those of its subprocedures.
func headerPhrases(form *notation.Form, routines []*ast.Procedure) (all term.List) {
	for _, r := range routines {
		resultType, result := returnParameter(r.Result)
		parameters := term.ListOf(r.Parameters, declarationPhrase)
		all = append(all, form.Of(nameOf(r.Name), parameters, resultType, result).From(r.Name))
		all = append(all, headerPhrases(procedureHeader, r.Subprocedures)...)
	}
	return all
}

package cool

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/cool"
)

// The rules that make the class table are checked for shape and not run, so their metafunctions have no meanings.

var (
	headings = typing.Variables(term.NewSort("heading"), "heading")
	headers  = typing.Variables(term.NewSort("signature of a feature"), "signature")

	heading         = typing.Form(headings, "`class` C inherits P")
	attributeHeader = typing.Form(headers, "x : T")
	methodHeader    = typing.Form(headers, "f(formal₁, …, formalₙ) : T")
)

func declareClassTable(n *notation.Notation) {
	var none notation.Meaning
	n.Judgement("⊢ program", "program")
	n.Judgement("⊢ heading", "heading")
	n.Judgement("C ⊢ signature", "signature")
	n.Judgement("O, M, C ⊢ class ok", "class")
	n.Judgement("M ⊢ program defines `main`()", "program")

	members := n.Variables(term.NewSort("member"), "member")
	lists := term.NewSort("list of members")
	n.Form(members, "C.signature")
	n.Form(lists, "(member₁, …, memberₙ)")
	n.Function(headings, "`heading`(class)", "The declaration without its features.", none)
	n.Function(types, "name(class)", "The class that the declaration defines.", none)
	n.Function(lists, "signatures(class₁, …, classₙ)",
		"Each feature without its initialiser or body, with its class. A parent's come before its heirs'.", none)
	n.Function(methodTables, "methods(class₁, …, classₙ)",
		"The method environment M of those classes and the basic ones.", none)
	n.Function(typeEnvironments, "attributes(C)",
		"O_C, the types of the attributes that C declares or inherits, with SELF_TYPE_C for SELF_TYPE.", none)
	n.Function(term.Integers, "declarations(C)",
		"How many declarations of the class C there are, up to this one.", none)
	n.Function(types, "parent(C)", "The class that C inherits from.", none)
	n.Condition("C ∉ ancestors(C′)", "C is not the parent of C′, nor an ancestor of that.", none)
	n.Condition("x ∉ earlier-attributes(C)",
		"No ancestor of C has an attribute x, and nor has C before this one.", none)
	n.Condition("f ∉ earlier-methods(C)", "C does not itself define f before this method.", none)
	n.Condition("f ∈ own-methods(C)", "C itself defines f.", none)
	n.Condition("f ∈ all-methods(C)", "C defines or inherits f.", none)
	n.Function(signatures, "`signature`(C, f)", "M(C, f), among the signatures so far.", none)
	n.Condition("distinct(x₁, …, xₙ)", "No two of the names are the same.", notation.Distinct)
}

// classTablePhrases returns the heading of each class and the signature of each feature.
func classTablePhrases(tree *ast.Program) (all term.List) {
	for _, c := range tree.Classes {
		all = append(all, heading.Of(term.Name(c.Name.Text), term.Name(c.Parent.Text)).From(c.Through(c.Parent)))
		for _, feature := range c.Features {
			switch f := feature.(type) {
			case *ast.Attribute:
				header := attributeHeader.Of(term.Name(f.Name.Text), term.Name(f.Type.Text))
				all = append(all, header.From(f.Name.Through(f.Type)))
			case *ast.Method:
				parameters := term.ListOf(f.Formals, formalPhrase)
				header := methodHeader.Of(term.Name(f.Name.Text), parameters, term.Name(f.Result.Text))
				all = append(all, header.From(f.Name.Through(f.Result)))
			}
		}
	}
	return all
}

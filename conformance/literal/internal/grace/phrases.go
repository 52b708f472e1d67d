package grace

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/grace"
)

// phrases is the abstract syntax that the static rules and the source rules share.
var phrases = notation.New()

var (
	_     = phrases.Variables(term.Integers, "i", "j", "h", "k", "m", "n")
	_     = phrases.Variables(term.Texts, "text")
	_     = phrases.Variables(term.Names, "spelling")
	names = phrases.Variables(term.NewSort("name"), "x", "X", "A", "f", "g", "a")
	kinds = phrases.Variables(term.NewSort("def or var", term.Names), "kind")
	paths = phrases.Variables(term.NewSort("path", term.Texts), "path")
	_     = phrases.Variables(term.NewSort("outer", term.Names), "outer")

	constants   = phrases.Variables(term.NewSort("literal"), "c")
	blocks      = phrases.Variables(term.NewSort("block"), "block")
	expressions = phrases.Variables(term.NewSort("expression", constants, blocks), "e", "T")
	dialects    = phrases.Variables(term.NewSort("dialect statement"), "dialect")
	statements  = phrases.Variables(term.NewSort("statement", expressions, dialects), "s")
	parameters  = phrases.Variables(term.NewSort("parameter"), "parameter")
	signatures  = phrases.Variables(term.NewSort("signature"), "signature")
	conditions  = phrases.Variables(term.NewSort("condition"), "condition")
	modifiers   = phrases.Variables(term.NewSort("alias or exclude clause"), "modifier")
	modules     = phrases.Variables(term.NewSort("module"), "M")
)

var (
	name      = phrases.Form(names, "spelling")
	path      = phrases.Form(paths, "text")
	constant  = phrases.Form(constants, "literal text")
	parameter = phrases.Form(parameters, "x : T")
	condition = phrases.Form(conditions, "X <: T")
	alias     = phrases.Form(modifiers, "alias g = f")
	exclude   = phrases.Form(modifiers, "exclude f")
	signature = phrases.Form(signatures,
		"f⟦X₁, …, Xₖ where condition₁, …, conditionₘ⟧(parameter₁, …, parameterₙ) → T")

	request          = phrases.Form(expressions, "e.f⟦T₁, …, Tₖ⟧(e₁, …, eₙ)")
	implicit         = phrases.Form(expressions, "f⟦T₁, …, Tₖ⟧(e₁, …, eₙ)")
	assignment       = phrases.Form(expressions, "x := e")
	block            = phrases.Form(blocks, "{ parameter₁, …, parameterₙ → s₁; …; sₘ }")
	sequence         = phrases.Form(expressions, "[e₁, …, eₙ]")
	interfaceLiteral = phrases.Form(expressions, "interface { signature₁; …; signatureₙ }")
	self             = phrases.Form(expressions, "self")
	selfType         = phrases.Form(expressions, "Self")
	outer            = phrases.Form(expressions, "outer₁.….outerₙ")
	ellipsis         = phrases.Form(expressions, "`...`")
	returnStatement  = phrases.Form(statements, "return e")
	dialect          = phrases.Form(dialects, "`dialect` path")
	module           = phrases.Form(modules, "module { dialect; s₁; …; sₙ }")

	// absent stands for a type, a value or a block that the program leaves out.
	absent    = phrases.Form(blocks, "absent").Of()
	noDialect = dialect.Of(term.Text("standard"))
)

const typesDefinition = "The types of each signature's parameters and result, in order."

// typesOf gives what typesDefinition says, as a node of the form of a list.
func typesOf(list *notation.Form) notation.Meaning {
	return notation.Fn1(func(all term.List) term.Term {
		var types term.List
		for _, s := range all {
			parts, _ := signature.Parts(s)
			for _, p := range parts[3].(term.List) {
				types = append(types, p.(*term.Node).Parts[1])
			}
			types = append(types, parts[4])
		}
		return list.Of(types)
	})
}

// nameOf returns the spelling of a name, or "".
func nameOf(t term.Term) term.Name {
	if parts, ok := name.Parts(t); ok {
		return parts[0].(term.Name)
	}
	return ""
}

// clauses returns the use clauses among some statements, or else the inherit clauses.
func clauses(body term.List, use bool) (found []*ast.Reuse) {
	for _, s := range body {
		if clause, ok := syntaxOf(s).(*ast.Reuse); ok && clause.Use == use {
			found = append(found, clause)
		}
	}
	return found
}

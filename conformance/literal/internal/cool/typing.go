package cool

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/cool"
)

var typing = notation.New(phrases)

var (
	typeEnvironments = typing.Variables(term.NewSort("type environment"), "O", "O_C")
	methodTables     = typing.Variables(term.NewSort("method environment"), "M")
	signatures       = term.NewSort("signature")

	selfType  = typing.Form(types, "`SELF_TYPE_`C")
	signature = typing.Form(signatures, "(T₁, …, Tₙ)")

	_         = typing.Judgement("O, M, C ⊢ e : T", "e", "T")
	wellTyped = typing.Judgement("O, M, C ⊢ feature ok", "feature")
)

func typingNotation() *notation.Notation {
	n := notation.New(typing)
	n.Maps(typeEnvironments, "O", "x", "T", "T/x")
	n.Function(signatures, "M(C, f)",
		"The types of the parameters, and then of the result, of the method f that C defines or inherits.",
		notation.Fn3((*program).signatureOf))
	n.Condition("T ∈ Classes", "T is a basic class, or a class of the program.",
		notation.Fn2((*program).isClass))
	n.Condition("T ∈ Classes ∪ {SELF_TYPE}", "T is a class, or SELF_TYPE.",
		notation.Fn2(func(p *program, t term.Term) term.Bool { return t == term.Name(ast.SelfType) || p.isClass(t) }))
	n.Condition("T ≤ T′",
		"T is T′ or inherits from it. SELF_TYPE_C ≤ T′ also if C ≤ T′, and no class conforms to SELF_TYPE_C.",
		notation.Fn3((*program).conforms))
	n.Function(types, "T₁ ⊔ … ⊔ Tₙ", "The least type to which they all conform.", notation.Fn2((*program).join))
	n.Condition("distinct(T₁, …, Tₙ)", "No two of the types are the same.", notation.Distinct)
	declareClassTable(n)
	return n
}

// attributeTypes is O_C.
func (p *program) attributeTypes(c term.Name) *term.Map {
	environment := term.EmptyMap(typeEnvironments)
	for _, a := range p.attributes(c) {
		if a.declared == ast.SelfType {
			environment = environment.With(a.name, selfType.Of(c))
		} else {
			environment = environment.With(a.name, a.declared)
		}
	}
	return environment
}

func (p *program) signatureOf(c, f term.Name) term.Term {
	m := p.method(c, f)
	if m == nil {
		return nil
	}
	return signature.Of(m.types)
}

func (p *program) isClass(t term.Term) term.Bool {
	name, _ := t.(term.Name)
	return p.classes[name] != nil
}

func (p *program) conforms(t, u term.Term) term.Bool {
	name, isName := u.(term.Name)
	return term.Bool(term.Equal(t, u) || isName && p.inherits(classOfType(t), name))
}

func (p *program) join(all term.List) term.Term {
	if len(all) == 0 {
		return nil
	}
	least := all[0]
	for _, t := range all[1:] {
		for !p.conforms(t, least) {
			if _, isSelf := selfType.Parts(least); isSelf {
				least = classOfType(least)
			} else if c := p.classes[classOfType(least)]; c != nil {
				least = c.parent
			} else {
				return nil
			}
		}
	}
	return least
}

func showType(outputs term.List) string {
	return outputs.Join("", func(t term.Term) string {
		if _, isSelf := selfType.Parts(t); isSelf {
			return ast.SelfType
		}
		return t.String()
	})
}

// classOfType returns C for both C and SELF_TYPE_C.
func classOfType(t term.Term) term.Name {
	if parts, ok := selfType.Parts(t); ok {
		t = parts[0]
	}
	name, _ := t.(term.Name)
	return name
}

package core

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/core"
)

var evaluation = notation.New(Phrases)

var (
	functions = evaluation.Variables(term.NewSort("function"), "f")
	templates = evaluation.Variables(term.NewSort("template"), "T")
	objects   = evaluation.Variables(term.NewSort("object"), "o")
	arrays    = evaluation.Variables(term.NewSort("array"), "u")
	tables    = term.NewSort("table")
	origins   = term.NewSort("origin")
	things    = term.NewSort("thing with an identity", functions, templates, objects, arrays, tables, origins)
	values    = evaluation.Variables(term.NewSort("value", Constants, things), "v")
	abrupt    = term.NewSort("abrupt completion")
	_         = evaluation.Variables(term.NewSort("result", values, abrupt), "r")
	contents  = evaluation.Variables(term.NewSort("content", values), "w")

	environments = evaluation.Variables(term.NewSort("environment"), "ρ")
	stores       = evaluation.Variables(term.NewSort("store"), "σ")
	_            = evaluation.Variables(term.Locations, "ℓ", "k")
	_            = evaluation.Variables(term.NewSort("variable or label", Variables, Labels), "y")
	_            = evaluation.Variables(term.NewSort("name or string", Variables, MethodNames, term.Texts), "z")
	_            = evaluation.Variables(term.Texts, "s", "κ")
	_            = evaluation.Variables(term.Integers, "a", "n")

	// These three stand for whole lists.
	flagLists = evaluation.Variables(term.NewSort("flags", term.Opaque), "F")
	_         = evaluation.Variables(term.NewSort("aliases and exclusions", term.Opaque), "A")
	_         = evaluation.Variables(term.NewSort("declarations", term.Opaque), "D")

	parents      = evaluation.Variables(term.NewSort("parent"), "parent")
	defaults     = evaluation.Variables(term.NewSort("field with its default"), "slot")
	foundMethods = evaluation.Variables(term.NewSort("found method", functions, bodies), "M")
	findings     = evaluation.Variables(term.NewSort("method with operands", abrupt), "finding")
)

var (
	closure       = evaluation.Form(functions, "closure#ℓ(x₁, …, xₙ, e, ρ)")
	templateValue = evaluation.Form(templates, "template#ℓ(N; parent₁, …, parentₙ; D; ρ)")
	_             = evaluation.Form(parents, "T A")
	object        = evaluation.Form(objects, "object#a(T, ρ)")
	array         = evaluation.Form(arrays, "array#ℓ")
	table         = evaluation.Form(tables, "table(u₁, u₂)")
	origin        = evaluation.Form(origins, "origin#ℓ")
	_             = evaluation.Form(abrupt, "break(k, v)")
	raised        = evaluation.Form(abrupt, "raise(v)")
	_             = evaluation.Form(contents, "live")
	_             = evaluation.Form(contents, "dead")

	freshMethod     = evaluation.Form(foundMethods, "fresh f")
	_               = evaluation.Form(findings, "M, v₁, …, vₙ")
	fieldDefault    = evaluation.Form(defaults, "x = c")
	fieldList       = evaluation.Form(term.NewSort("list of fields"), "(slot₁, …, slotₙ)")
	initialiserList = evaluation.Form(term.NewSort("list of functions"), "(f₁, …, fₙ)")
	answer          = evaluation.Form(term.NewSort("result with a store"), "⟨r, σ⟩")

	evaluates = evaluation.Judgement("ρ ⊢ ⟨e, σ⟩ ⇓ ⟨r, σ′⟩", "e", "r", "σ′")
	_         = evaluation.Judgement("ρ ⊢ ⟨q, σ⟩ ⇝ ⟨finding, σ′⟩", "q", "finding", "σ′")
	calls     = evaluation.Judgement("call(f, v₁, …, vₙ, σ) ⇓ ⟨r, σ′⟩", "f", "r", "σ′")
	_         = evaluation.Judgement("instantiate(T, σ) ⇓ ⟨r, σ′⟩", "T", "r", "σ′")
	faults    = evaluation.Judgement("fault(κ, s, v, σ) ⇓ ⟨r, σ′⟩", "κ", "r", "σ′")
)

// These are keys of a store besides its locations.
const (
	objectCount  = term.Name("objects")
	faultHandler = term.Name("on-fault")
)

func evaluationNotation() *notation.Notation {
	n := notation.New(evaluation)
	n.Abrupt = abrupt
	n.Maps(environments, "ρ", "y", "ℓ", "y ↦ ℓ")
	n.Maps(stores, "σ", "ℓ", "w", "ℓ ↦ w")
	n.Names(term.Locations, string(objectCount), string(faultHandler))
	language.Locations(n, "σ", "ℓ")
	n.Function(term.Integers, "w + n", "", notation.Fn2(func(a, b term.Int) term.Int { return a + b }))
	n.Function(answer.Sort(), "δ(p, v₁, …, vₙ, σ)",
		"The result of the primitive p on those operands, and the store that it leaves. Its tables end the page.",
		notation.Fn4(func(p *program, name term.Name, operands term.List, store *term.Map) term.Term {
			return p.primitives.apply(name, operands, store)
		}))
	n.Function(term.Integers, "arity(f)", "The number of parameters of f.", notation.Fn1(arity))
	n.Function(term.Texts, "name(f)", "What messages call f. Lowering gives each λ such a name, which is not printed.",
		notation.Fn2((*program).nameOf))
	declareObjects(n)
	declareRequests(n)
	declareFaults(n)
	return n
}

func arity(f *term.Node) term.Int { return term.Int(len(f.Parts[1].(term.List))) }

func (p *program) nameOf(f *term.Node) term.Text { return term.Text(p.names[f.Parts[2]]) }

func declareRequests(n *notation.Notation) {
	n.View(requests, "e₀.m(e₁, …, eₙ)F", "", partsOf(request))
	n.View(requests, "e₀@e.m(e₁, …, eₙ)F", "", partsOf(requestVia))
	n.Function(flagLists, "flags(q)", "The flags F of the request q.",
		notation.Fn1(func(q *term.Node) term.Term { return q.Parts[len(q.Parts)-1] }))
	has := func(flag term.Term, all term.List) term.Bool {
		return term.Bool(slices.ContainsFunc(all, func(other term.Term) bool { return term.Equal(flag, other) }))
	}
	n.Condition("flag ∈ F", "", notation.Fn2(has))
	n.Condition("flag ∉ F", "", notation.Fn2(func(flag term.Term, all term.List) term.Bool { return !has(flag, all) }))
	n.Condition("takes(M, n)",
		"M takes n arguments after its receiver. A reader takes none, a writer one, and an applier any number.",
		notation.Fn2(takes))
}

// partsOf is the meaning of a view that is a form, but for one metavariable that stands for a whole list.
func partsOf(form *notation.Form) notation.Meaning {
	return notation.Fn1(func(t term.Term) term.Term {
		if parts, ok := form.Parts(t); ok {
			return term.List(parts)
		}
		return nil
	})
}

func takes(m *term.Node, arguments term.Int) term.Bool {
	switch m.Form {
	case closure:
		return arity(m) == 1+arguments
	case freshMethod:
		return takes(m.Parts[0].(*term.Node), arguments)
	case primitiveBody:
		return term.Bool(ast.PrimitiveNamed(m.Parts[0].String()).Accepts(1 + int(arguments)))
	case reader:
		return arguments == 0
	case writer:
		return arguments == 1
	}
	return true
}

func declareFaults(n *notation.Notation) {
	for _, condition := range []ast.Condition{
		ast.Unset, ast.NoField, ast.NoMethod, ast.Confidential, ast.WrongArity, ast.WrongKind, ast.DeadLabel,
	} {
		n.Function(notation.Diversions, string(condition)+"(z, v, σ)", "",
			notation.Fn3(func(name, subject term.Term, store *term.Map) engine.Goal {
				if text, ok := name.(term.Text); ok {
					return fault(condition, string(text), subject, store)
				}
				return fault(condition, name.String(), subject, store)
			}))
	}
	n.Function(term.Texts, "message(κ, s, v, σ)",
		"The language's words for the condition κ, about the name s and the value v. With none, the run is stuck.",
		notation.Fn5((*program).message))
}

func fault(condition ast.Condition, name string, subject term.Term, store *term.Map) engine.Goal {
	return engine.NewGoal(faults, term.Text(condition), term.Text(ast.SourceName(name)), subject, store)
}

// stuck starts the failure of a run that meets a condition for which its language has no words.
const stuck = "stuck: "

func (p *program) message(condition, name term.Text, subject term.Term, store *term.Map) term.Term {
	wording, defined := p.words.Faults[ast.Condition(condition)]
	if !defined {
		return term.Failure(stuck + condition)
	}
	filling := strings.NewReplacer("{name}", string(name), "{subject}", p.primitives.describe(subject, store))
	return term.Text(filling.Replace(wording))
}

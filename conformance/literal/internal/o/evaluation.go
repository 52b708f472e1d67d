package o

import (
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/o"
)

var evaluation = notation.New(resolved)

var (
	values       = evaluation.Variables(term.NewSort("value", term.Integers, term.Truths), "v")
	stores       = evaluation.Variables(term.NewSort("store"), "σ")
	environments = evaluation.Variables(term.NewSort("environment"), "ρ")
	fieldMaps    = evaluation.Variables(term.NewSort("map of fields"), "F")
	slots        = evaluation.Variables(term.NewSort("field with its type"), "slot")
	outcomes     = evaluation.Variables(term.NewSort("outcome of a command"), "outcome")
	_            = evaluation.Variables(term.Locations, "ℓ")
	_            = evaluation.Variables(term.Truths, "q")
	_            = evaluation.Variables(term.NewSort("phrase", runnableExpressions, runnableConditions), "phrase")

	null = evaluation.Form(values, "null")
	_    = evaluation.Form(values, "C(F)")
	_    = evaluation.Form(outcomes, "⟨ρ, σ⟩")

	routineCode     = evaluation.Form(term.NewSort("routine"), "(x₁, …, xₙ) RETURNS τ r c")
	initialiserCode = evaluation.Form(term.NewSort("initialiser"), "(x₁, …, xₙ) INIT c")
	slot            = evaluation.Form(slots, "τ f")
	slotList        = evaluation.Form(term.NewSort("list of fields"), "(slot₁, …, slotₙ)")
	lineRead        = evaluation.Form(term.NewSort("line with a store"), "(s, σ)")

	_    = evaluation.Judgement("ρ ⊢ ⟨phrase, σ⟩ ⇓ ⟨v, σ′⟩", "phrase", "v", "σ′")
	_    = evaluation.Judgement("ρ ⊢ ⟨c, σ⟩ ⇓ outcome", "c", "outcome")
	runs = evaluation.Judgement("⟨program, σ⟩ ⇓ σ′", "program", "σ′")
)

func evaluationNotation() *notation.Notation {
	n := notation.New(evaluation)
	n.Maps(environments, "ρ", "x", "ℓ", "x ↦ ℓ")
	n.Maps(stores, "σ", "ℓ", "v", "ℓ ↦ v")
	n.Maps(fieldMaps, "F", "f", "ℓ", "f ↦ ℓ")
	language.Locations(n, "σ", "ℓ")
	n.Function(values, "default(τ)", "0 for INT, and otherwise null.", notation.Fn1(defaultOf))
	n.Function(routineCode.Sort(), "procedure(p)", "The parameters, the return parameter and the body of p.",
		notation.Fn2((*program).codeOf))
	n.Function(routineCode.Sort(), "method(C, m)",
		"The same, of the nearest method that C declares or inherits with the name and the parameter types of m.",
		notation.Fn3((*program).methodOf))
	n.Function(initialiserCode.Sort(), "initialiser(C)", "The parameters of C, and the command after its INIT.",
		notation.Fn2((*program).initialiserOf))
	n.Function(slotList.Sort(), "fields(C)",
		"The fields that C declares or inherits, even hidden ones, with their types.",
		notation.Fn2((*program).slotsOf))
	n.Function(lineRead.Sort(), "read-line(σ)",
		"The first line of σ's input, and σ without it. It is undefined at the end of the input.",
		notation.Fn2((*program).readLine))
	n.Function(stores, "write(σ, s)", "σ with s added to its output.", notation.Fn3((*program).write))
	n.Constant(term.Texts, "newline", term.Text("\n"))
	n.Function(outcomes, "error s", "", notation.Fn1(func(s term.Text) term.Failure { return term.Failure(s) }))
	declareIntegers(n)
	return n
}

func defaultOf(t *term.Node) term.Term {
	if t.Form == integerType {
		return term.Int(0)
	}
	return null.Of()
}

func parameterNames(r *routine) term.List {
	return term.ListOf(r.tree.Parameters, func(d *ast.Declaration) term.Term { return nameOf(d.Name) })
}

func (p *program) codeOf(r *routine) term.Term {
	if r.code == nil {
		name := r.name.String()
		if r.owner != nil {
			name = r.owner.name.String() + "." + name
		}
		resultType, result := returnParameter(r.tree.Result)
		r.code = routineCode.Of(parameterNames(r), resultType, result, p.command(r.tree.Body).BodyOf(name))
	}
	return r.code
}

func (p *program) methodOf(c term.Name, chosen *routine) term.Term {
	name, _ := chosen.name.(term.Name)
	if m := p.methods(name, c).taking(chosen.parameters); m != nil {
		return p.codeOf(m)
	}
	return nil
}

func (p *program) initialiserOf(name term.Name) term.Term {
	c := p.classes[name]
	if c == nil {
		return nil
	}
	r := c.initialiser
	if r.code == nil {
		r.code = initialiserCode.Of(parameterNames(r), p.command(r.tree.Body).BodyOf(r.name.String()))
	}
	return r.code
}

func (p *program) slotsOf(name term.Name) term.Term {
	var all term.List
	for c := range p.ancestry(name) {
		for _, f := range c.fields {
			all = append(all, slot.Of(f.declared, f))
		}
	}
	return slotList.Of(all)
}

func (p *program) write(store *term.Map, s term.Text) *term.Map {
	return p.world.Write(store, string(s))
}

func (p *program) readLine(store *term.Map) term.Term {
	line, found, rest := p.world.ReadLine(store)
	if !found {
		return nil
	}
	return lineRead.Of(term.Text(line), rest)
}

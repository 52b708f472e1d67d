package tard

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

var typing = notation.New(phrases)

var (
	environments = typing.Variables(term.NewSort("environment"), "Γ")

	hasType   = typing.Judgement("Γ ⊢ e : T", "e", "T")
	declares  = typing.Judgement("Γ ⊢ d ⊣ Γ′", "d", "Γ′")
	wellTyped = typing.Judgement("⊢ f", "f")
	_         = typing.Judgement("⊢ program", "program")
)

func typingNotation() *notation.Notation {
	n := notation.New(typing)
	n.Function(functionNames, "name(f)", "The name of the function.", notation.Fn1(nameOf))
	n.Condition("distinct(id₁, …, idₙ)", "No two of the names are the same.", notation.Distinct)
	n.Function(types, "type(c)", "The one of bool, char, int and string whose literals have the form of c.",
		notation.Fn1(func(c *term.Node) term.Term { return c.Parts[0] }))
	n.Constant(environments, "∅", term.EmptyMap(environments))
	n.Function(types, "Γ(x)", "", notation.Fn2(lookUp))
	n.Function(environments, "Γ[x ↦ T]", "", notation.Fn3(declare))
	n.Function(environments, "open(Γ)", "Γ at the start of a block, which has declared nothing yet.",
		notation.Fn1(open))
	n.Condition("x ∉ local(Γ)", "The block that was opened last has not declared x.", notation.Fn2(isNew))
	n.Function(environments, "cond(Γ)", "Γ at the start of a condition.", notation.Fn1(startCondition))
	n.Function(environments, "Γ ▷ e",
		"Γ after e. Within a condition, it gains the variables that linger from e. Anywhere else it is Γ.",
		notation.Fn2(after))
	n.Function(environments, "Γ ⊕ e",
		"Γ under the condition e, and within no condition. It gains the variables that linger from e. "+
			"If e is a block, those that it declares itself hide any of Γ.",
		notation.Fn2(underCondition))
	return n
}

// showType shows nothing for a declaration, whose output is an environment.
func showType(outputs term.List) string {
	return outputs.Join("", func(t term.Term) string {
		if t.Sort() == environments {
			return ""
		}
		return t.String()
	})
}

// An environment maps names to bindings. Under two keys that are no names, it also says where it is.
const (
	depthKey     = term.Text("depth")     // how many blocks are open
	conditionKey = term.Text("condition") // whether blocks leave their variables behind
)

// A binding is a variable in scope.
type binding struct {
	variable
	depth term.Int // of the block that declares it, or lingers
}

// lingers is the depth of a variable whose block has ended.
const lingers term.Int = -1

func bindingOf(g *term.Map, x occurrence) (binding, bool) {
	b, found := g.Get(x.name).(binding)
	return b, found
}

func depthOf(g *term.Map) term.Int {
	depth, _ := g.Get(depthKey).(term.Int)
	return depth
}

func lookUp(g *term.Map, x occurrence) term.Term {
	if b, found := bindingOf(g, x); found {
		return b.declared
	}
	return nil
}

func declare(g *term.Map, x occurrence, t term.Name) *term.Map {
	return g.With(x.name, binding{newVariable(x, t), depthOf(g)})
}

func open(g *term.Map) *term.Map { return g.With(depthKey, depthOf(g)+1) }

func isNew(x occurrence, g *term.Map) term.Bool {
	b, found := bindingOf(g, x)
	return term.Bool(!found || b.depth != depthOf(g))
}

func startCondition(g *term.Map) *term.Map { return g.With(conditionKey, term.Bool(true)) }

// after is Γ ▷ e.
func after(g *term.Map, e term.Term) *term.Map {
	if g.Get(conditionKey) != term.Bool(true) {
		return g
	}
	for _, d := range declarationsIn(e, conditional, loop) {
		x, t := declaredBy(d)
		if b, found := bindingOf(g, x); !found || b.depth == lingers {
			g = g.With(x.name, binding{newVariable(x, t), lingers})
		}
	}
	return g
}

// underCondition is Γ ⊕ e.
func underCondition(g *term.Map, e term.Term) *term.Map {
	g = after(startCondition(g), e)
	for _, d := range ownDeclarations(e) {
		x, t := declaredBy(d)
		g = declare(g, x, t)
	}
	return g.With(conditionKey, term.Bool(false))
}

func declaredBy(d term.Term) (occurrence, term.Name) {
	parts, _ := declaration.Parts(d)
	t, _ := parts[0].(term.Name)
	x, _ := parts[1].(occurrence)
	return x, t
}

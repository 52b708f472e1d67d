package cool

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
)

type variable struct {
	name      string
	declared  *class
	mayBeVoid bool
	fixed     bool // a counter, on which termination depends
}

func (g *generator) leave(outer []variable) { g.scope = outer }

// variables returns those that suit and that no later one hides.
func (g *generator) variables(suits func(variable) bool) []variable {
	var found []variable
	for i, v := range g.scope {
		if suits(v) && !slices.ContainsFunc(g.scope[i+1:], func(later variable) bool { return later.name == v.name }) {
			found = append(found, v)
		}
	}
	return found
}

func (g *generator) assignable(t *class) []variable {
	return g.variables(func(v variable) bool { return !v.fixed && v.declared.conformsTo(t) })
}

func (g *generator) isBasic(t *class) bool { return t == g.integer || t == g.text || t == g.boolean }

// expr writes an expression whose type conforms to t and whose value is not void. It needs no brackets around it.
func (g *generator) expr(t *class) string {
	if wrong := g.untypable(); wrong != "" {
		return block(wrong, g.expr(t))
	}
	of := func(form func(*class) string) func() string { return func() string { return form(t) } }
	return gen.Choose(g.Chooser, of(g.atom), append(g.operators(t),
		gen.Option("", 2, of(g.atom)),
		gen.Option("", 3, of(g.announced)),
		gen.Option("assignment", 2, of(g.assignment)).If(len(g.assignable(t)) > 0),
		gen.Option("dispatch", 5, of(g.dispatch)).If(len(g.answering(t)) > 0),
		gen.Option("if", 2, of(g.conditional)),
		gen.Option("block", 2, func() string { return block(g.statement(), g.expr(t)) }),
		gen.Option("let", 2, of(g.let)),
		gen.Option("case", 1, of(g.caseOf)),
		gen.Option("copy", 1, func() string { return g.expr(t) + ".copy()" }),
	)...)
}

func (g *generator) atom(t *class) string {
	variables := g.variables(func(v variable) bool { return v.declared.conformsTo(t) })
	if len(variables) == 0 || g.OneIn(3) {
		return g.constant(t)
	}
	v := variables[max(g.Below(len(variables)), g.Below(len(variables)))]
	if v.mayBeVoid && !g.isBasic(v.declared) {
		if !g.Allows("if") || !g.Allows("isvoid") {
			return g.constant(t)
		}
		return fmt.Sprintf("if isvoid %s then %s else %s fi", v.name, g.constant(t), v.name)
	}
	return v.name
}

func (g *generator) constant(t *class) string {
	switch {
	case g.isBasic(t) && g.OneIn(20):
		return "(new " + t.name + ")"
	case t == g.integer:
		return strconv.Itoa(g.Natural())
	case t == g.boolean:
		return g.Among("true", "false")
	case t == g.text && g.Allows(gen.Escapes) && g.OneIn(5):
		return gen.Pick(g.Chooser, `"t\tu"`, `"q\"\\"`, `"\\"`, `"\b\f"`, `"\\n"`)
	case t == g.text:
		return gen.Pick(g.Chooser, `""`, `"a"`, `"a"`, `"ab"`, `"b"`, `"Cool"`, `"x y"`, `"--(*"`)
	case t == g.object && g.OneIn(2):
		return g.constant(gen.Pick(g.Chooser, g.integer, g.text, g.boolean))
	}
	return g.instance(t)
}

func (g *generator) instance(t *class) string {
	choices := gen.Where(g.creatable, func(c *class) bool { return c.conformsTo(t) })
	switch selfConforms := g.selfType.conformsTo(t); {
	case selfConforms && slices.Contains(g.creatable, g.selfType.parent) && g.Uses("SELF_TYPE") && g.OneIn(4):
		return "(new SELF_TYPE)"
	case selfConforms && (len(choices) == 0 || g.OneIn(3)):
		return "self"
	case len(choices) == 0:
		return "(new " + t.name + ")"
	}
	return "(new " + gen.Pick(g.Chooser, choices...).name + ")"
}

func (g *generator) announced(t *class) string { return g.announce(g.expr(t)) }

// announce makes an expression show when it is evaluated.
func (g *generator) announce(e string) string {
	return block(g.printString(fmt.Sprintf(`"<%d>"`, g.Serial("announcement"))), e)
}

func block(parts ...string) string {
	return "{ " + strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "; ") + "; }"
}

func (g *generator) assignment(t *class) string {
	v := gen.Pick(g.Chooser, g.assignable(t)...)
	if g.Breaks("an assigned value conforms") {
		return block(v.name+" <- "+g.misfit(v.declared), g.expr(t))
	}
	return fmt.Sprintf("(%s <- %s)", v.name, g.expr(v.declared))
}

func (g *generator) conditional(t *class) string {
	test := g.operand("an if's condition is a Bool", g.boolean)
	if t != g.object && g.Breaks("the join of an if's branches conforms") {
		return fmt.Sprintf("if %s then %s else %s fi", test, g.expr(t), g.misfit(t))
	}
	return fmt.Sprintf("if %s then %s else %s fi", test, g.expr(t), g.expr(t))
}

func (g *generator) let(t *class) string {
	defer g.leave(g.scope)
	bindings := gen.Several(g.Chooser, 1, 2, func() string {
		v := variable{name: g.localName(), declared: g.typeOrSelf(), mayBeVoid: g.OneIn(3)}
		text := v.name + " : " + v.declared.name
		if !v.mayBeVoid {
			text += " <- " + g.operand("a let's initialiser conforms", v.declared)
		}
		g.scope = append(slices.Clip(g.scope), v)
		return text
	})
	return fmt.Sprintf("(let %s in %s)", strings.Join(bindings, ", "), g.expr(t))
}

// binding writes a let for a given value.
func (g *generator) binding(t *class, value string, body func() string) string {
	v := variable{name: g.Name("x"), declared: t}
	return fmt.Sprintf("(let %s : %s <- %s in %s)", v.name, t.name, value, g.with(v, body))
}

func (g *generator) with(v variable, body func() string) string {
	defer g.leave(g.scope)
	g.scope = append(slices.Clip(g.scope), v)
	return body()
}

func (g *generator) localName() string {
	if hidden := g.assignable(g.object); len(hidden) > 0 && g.Uses("hiding") && g.OneIn(2) {
		return gen.Pick(g.Chooser, hidden...).name
	}
	return g.Name("x")
}

func (g *generator) caseOf(t *class) string {
	subject := gen.Pick(g.Chooser, g.object, g.someClass(), g.someClass(), g.someType())
	types := []*class{gen.Pick(g.Chooser, subject.ancestry()...)}
	for _, other := range append([]*class{g.object, g.io, g.integer, g.text, g.boolean}, g.classes...) {
		related := other.conformsTo(subject) || subject.conformsTo(other)
		if other != types[0] && len(types) < 4 && (related && g.OneIn(2) || g.OneIn(10)) {
			types = append(types, other)
		}
	}
	if g.Breaks("a case's branches have distinct types") {
		types = append(types, types[0])
	}
	branches := syntax.Map(gen.Shuffled(g.Chooser, types), func(declared *class) string {
		v := variable{name: g.localName(), declared: declared}
		return fmt.Sprintf("%s : %s => %s;", v.name, declared.name, g.with(v, func() string { return g.expr(t) }))
	})
	return fmt.Sprintf("case %s of %s esac", g.expr(subject), strings.Join(branches, " "))
}

// answering returns the methods that can give a t. One that answers SELF_TYPE needs a receiver that is a t.
func (g *generator) answering(t *class) []*method {
	return gen.Where(g.callable, func(m *method) bool {
		if m.result == g.selfType {
			return t.conformsTo(m.owner) || m.owner.conformsTo(t)
		}
		return m.result.conformsTo(t)
	})
}

func (g *generator) dispatch(t *class) string {
	m := gen.Pick(g.Chooser, g.answering(t)...)
	receiver := m.owner
	if m.result == g.selfType && t.conformsTo(m.owner) {
		receiver = t
	}
	switch {
	case g.selfType.conformsTo(receiver) && g.Allows("self") && g.OneIn(2):
		return g.message(m)
	case g.Uses("static dispatch") && g.OneIn(3):
		return g.staticDispatch(receiver, m)
	}
	return g.expr(receiver) + "." + g.message(m)
}

func (g *generator) staticDispatch(receiver *class, m *method) string {
	if receiver != g.selfType {
		receiver = gen.Pick(g.Chooser, gen.Where(g.classes, func(c *class) bool { return c.conformsTo(receiver) })...)
	}
	via := gen.Pick(g.Chooser, gen.Where(g.classes, func(c *class) bool {
		return receiver.conformsTo(c) && c.conformsTo(m.owner)
	})...)
	if g.Breaks("a receiver conforms to the class after @") {
		return block(g.misfit(via)+"@"+via.name+"."+g.message(m), g.expr(receiver)+"."+g.message(m))
	}
	return g.expr(receiver) + "@" + via.name + "." + g.message(m)
}

// message writes a method's name and arguments.
func (g *generator) message(m *method) string {
	arguments := syntax.Map(m.formals, func(t *class) string { return g.operand("an argument conforms", t) })
	if m.recursive {
		arguments[0] = strconv.Itoa(g.Below(4))
	}
	switch {
	case g.Breaks("there are no more arguments than formals"):
		arguments = append(arguments, "0")
	case len(arguments) > 0 && g.Breaks("there are no fewer arguments than formals"):
		arguments = arguments[:len(arguments)-1]
	}
	return m.name + "(" + strings.Join(arguments, ", ") + ")"
}

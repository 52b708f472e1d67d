package grace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
)

// A method is anything that can be requested. Each of its parts takes one argument.
type method struct {
	name         string
	parameters   []kind
	result       kind
	confidential bool
	callees      []method // what its body, and that of any method that overrides it, may request
}

// A class is a class or a trait, with all that its objects have.
type class struct {
	constructor method
	methods     []method
	fields      []variable
}

type instance struct {
	name string
	*class
}

func (c *class) public() []method {
	methods := gen.Where(c.methods, func(m method) bool { return !m.confidential })
	for _, field := range c.fields {
		methods = append(methods, method{name: field.name, result: field.kind})
	}
	return methods
}

// spelt writes the method's name with something in each pair of parentheses.
func (m method) spelt(inside func(kind) string) string {
	if len(m.parameters) == 0 {
		return m.name
	}
	return m.name + strings.Join(syntax.Map(m.parameters, func(k kind) string { return "(" + inside(k) + ")" }), " and")
}

func (m method) canonical() string { return m.spelt(func(kind) string { return ast.Wildcard }) }

func (g *generator) request(m method) string { return m.spelt(g.expr) }

func (g *generator) newMethod(prefix string) method {
	parameters := gen.Several(g.Chooser, 0, 2, g.anyKind)
	return method{name: g.Name(prefix), parameters: parameters, result: g.anyKind(), callees: g.methods}
}

func (g *generator) provide(methods ...method) { g.methods = slices.Concat(g.methods, methods) }

// heading declares the parameters, in the current scope.
func (g *generator) heading(m method) string {
	return m.spelt(func(k kind) string { return g.declare("p", k, false) + g.annotated(": ", k) })
}

func (g *generator) annotated(sign string, k kind) string {
	if g.Uses("annotations") && g.OneIn(2) {
		return sign + gen.Pick(g.Chooser, string(k), string(k), "Unknown", "Object", "Done | "+string(k))
	}
	return ""
}

func (g *generator) method(m method, annotations string) string {
	defer g.leave(g.scope)
	g.methods, g.result = m.callees, m.result
	keyword := "method "
	if g.Uses("once") && g.OneIn(5) {
		keyword = "once method "
	}
	heading := keyword + g.heading(m) + g.annotated(" → ", m.result) + annotations
	return heading + " " + gen.Within(g.Chooser, 3, func() string { return g.body(m.result) })
}

func (g *generator) topLevelMethod() string {
	m := g.newMethod("f")
	defer g.provide(m)
	return g.method(m, "")
}

func (g *generator) trait() string {
	defer g.leave(g.scope)
	t := &class{constructor: method{name: g.Name("t")}}
	members := gen.Several(g.Chooser, 1, 2, func() string { return g.ownMethod(t) })
	g.traits = append(g.traits, t)
	return "trait " + t.constructor.name + " " + braces(append(members, g.faultAmong(traitFaults))...)
}

func (g *generator) class() string {
	defer g.leave(g.scope)
	c := &class{constructor: g.newMethod("c")}
	written := "class " + g.heading(c.constructor) + " " + g.members(c)
	g.classes = append(g.classes, c)
	return written
}

func (g *generator) namedInstance() string {
	c := gen.Pick(g.Chooser, g.classes...)
	return g.named(c, g.request(c.constructor))
}

func (g *generator) namedObject() string {
	c := &class{}
	return g.named(c, "object "+g.members(c))
}

func (g *generator) named(c *class, value string) string {
	name := g.Name("o")
	g.objects = append(slices.Clip(g.objects), instance{name, c})
	return fmt.Sprintf("def %s = %s", name, value)
}

func (g *generator) members(c *class) string {
	defer g.leave(g.scope)
	g.result = ""
	members := g.parents(c)
	g.provide(c.methods...)
	g.variables = slices.Concat(g.variables, c.fields)
	members = append(members, gen.Several(g.Chooser, 0, 2, func() string { return g.field(c) })...)
	members = append(members, g.ownMethod(c), g.faultAmong(memberFaults))
	if g.OneIn(2) {
		members = append(members, g.print())
	}
	return braces(members...)
}

// parents writes the reuse clauses, and then the methods that override what they bring.
func (g *generator) parents(c *class) []string {
	var clauses, overrides []string
	reuse := func(keyword string, parents []*class) {
		if len(parents) > 0 && !g.OneIn(4) {
			clause, override := g.reuse(c, gen.Pick(g.Chooser, parents...))
			clauses, overrides = append(clauses, keyword+clause), append(overrides, override)
		}
	}
	if g.Allows("inherit") {
		reuse("inherit ", g.classes)
	}
	again := gen.Where(g.traits, func(t *class) bool { return c.has(t.methods[0]) })
	if len(again) > 0 && g.Uses("exclude") {
		clauses = append(clauses, g.useAgain(gen.Pick(g.Chooser, again...)))
	}
	for range g.traits {
		reuse("use ", gen.Where(g.traits, func(t *class) bool { return !slices.ContainsFunc(t.methods, c.has) }))
	}
	return append(clauses, overrides...)
}

// useAgain brings back the methods of a trait that the superclass may have overridden,
// except for those that it excludes.
func (g *generator) useAgain(t *class) string {
	clause := "use " + t.constructor.name
	for _, m := range t.methods {
		if !g.OneIn(3) {
			clause += " exclude " + m.canonical()
		}
	}
	return clause
}

func (c *class) has(m method) bool {
	return slices.ContainsFunc(c.methods, func(own method) bool { return own.name == m.name })
}

// reuse overrides one of the parent's methods, which an alias may keep within reach.
func (g *generator) reuse(c, parent *class) (clause, override string) {
	clause = g.request(parent.constructor)
	c.methods, c.fields = slices.Concat(c.methods, parent.methods), slices.Concat(c.fields, parent.fields)
	if g.OneIn(4) {
		return clause, ""
	}
	m, annotations := gen.Pick(g.Chooser, parent.methods...), gen.Pick(g.Chooser, "", " is override")
	if g.Uses("alias") && g.OneIn(2) {
		old := method{name: g.Name("old"), parameters: m.parameters, result: m.result}
		clause += fmt.Sprintf(" alias %s = %s", old.canonical(), m.canonical())
		m.callees = slices.Concat(m.callees, []method{old, old, old})
	}
	if g.Uses("exclude") && g.OneIn(3) {
		clause, annotations = clause+" exclude "+m.canonical(), ""
	}
	return clause, g.method(m, annotations)
}

func (g *generator) ownMethod(c *class) string {
	m, annotations := g.newMethod("m"), ""
	m.confidential = g.Uses("confidential") && g.OneIn(4)
	if m.confidential {
		annotations = " is confidential"
	}
	defer g.provide(m)
	c.methods = append(c.methods, m)
	return g.method(m, annotations)
}

func (g *generator) field(c *class) string {
	written := g.variable(" is public")
	c.fields = append(c.fields, g.variables[len(g.variables)-1])
	return written
}

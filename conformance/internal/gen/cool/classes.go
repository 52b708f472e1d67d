// Package cool writes random Cool programs.
//
// The classes and their signatures are planned first, and then the bodies are
// written to fit. A method calls only those planned before it, or itself with a
// smaller first argument, and every loop counts up to a constant.
package cool

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
)

// A class is a type. SELF_TYPE is one whose parent is the class being written.
type class struct {
	name       string
	parent     *class
	attributes []variable
	methods    []*method // those that it defines or overrides
}

type method struct {
	name      string
	owner     *class // the first to define it
	formals   []*class
	result    *class
	recursive bool // the first formal bounds the recursion
}

type generator struct {
	*gen.Chooser
	object, io, integer, text, boolean, selfType *class

	classes []*class // the program's own, parents first and Main last
	methods []*method

	isVirginia   bool
	probeClasses []string

	// What the expression being written may use.
	scope     []variable
	callable  []*method
	creatable []*class
}

func write(c *gen.Chooser) string { return (&generator{Chooser: c}).program() }

func (g *generator) program() string {
	g.object, g.selfType = &class{name: "Object"}, &class{name: "SELF_TYPE"}
	basic := func(name string) *class { return &class{name: name, parent: g.object} }
	g.io, g.integer, g.text, g.boolean = basic("IO"), basic("Int"), basic("String"), basic("Bool")
	g.planClasses()
	for _, class := range g.classes {
		g.planFeatures(class)
	}
	classes := syntax.Map(g.classes, g.class)
	classes = slices.Concat(classes, g.probeClasses, []string{g.illFormedClass()})
	return strings.Join(gen.Shuffled(g.Chooser, classes), "\n")
}

func (c *class) conformsTo(other *class) bool { return slices.Contains(c.ancestry(), other) }

// ancestry lists the class and its ancestors, oldest first.
func (c *class) ancestry() []*class {
	if c == nil {
		return nil
	}
	return append(c.parent.ancestry(), c)
}

func (g *generator) planClasses() {
	for _, name := range append([]string{"A", "B", "C", "D"}[:g.Below(5)], "Main") {
		parent := gen.Pick(g.Chooser, g.io, g.io, g.io, g.object)
		if len(g.classes) > 0 && g.Uses("inheritance") && !g.OneIn(4) {
			parent = gen.Pick(g.Chooser, g.classes...)
		}
		g.classes = append(g.classes, &class{name: name, parent: parent})
	}
}

func (g *generator) planFeatures(c *class) {
	c.attributes = gen.Several(g.Chooser, 0, 3, func() variable {
		return variable{name: g.Name("a"), declared: g.typeOrSelf(), mayBeVoid: true}
	})
	c.methods = gen.Where(g.methods, func(m *method) bool { return c.conformsTo(m.owner) && g.OneIn(2) })
	for range g.Between(0, 2) {
		m := &method{
			name: g.Name("m"), owner: c, formals: gen.Several(g.Chooser, 0, 3, g.someType), result: g.typeOrSelf(),
		}
		m.recursive = g.Uses("recursion") && g.OneIn(5)
		if m.recursive {
			m.formals = append([]*class{g.integer}, m.formals...)
		}
		c.methods, g.methods = append(c.methods, m), append(g.methods, m)
	}
}

func (g *generator) someType() *class {
	if g.Uses("objects") && g.OneIn(3) {
		return gen.Pick(g.Chooser, g.object, g.someClass(), g.someClass())
	}
	return gen.Pick(g.Chooser, g.integer, g.integer, g.integer, g.text, g.boolean)
}

func (g *generator) someClass() *class { return gen.Pick(g.Chooser, g.classes...) }

func (g *generator) typeOrSelf() *class {
	if g.Uses("SELF_TYPE") && g.OneIn(7) {
		return g.selfType
	}
	return g.someType()
}

func (g *generator) class(c *class) string {
	g.selfType.parent, g.scope = c, nil
	for _, ancestor := range c.ancestry() {
		g.scope = append(g.scope, ancestor.attributes...)
	}
	// An initialiser that made its own class, or a later one, might never end.
	g.callable, g.creatable = g.methods[:min(2, len(g.methods))], g.classes[:slices.Index(g.classes, c)]
	features := syntax.Map(c.attributes, g.attribute)
	g.creatable = g.classes
	features = append(features, syntax.Map(c.methods, g.method)...)
	if c.name == "Main" {
		features = append(features, g.main())
	}
	heading := c.name
	if c.parent != g.object || g.OneIn(4) {
		heading += " inherits " + c.parent.name
	}
	return fmt.Sprintf("class %s { %s %s };", heading, strings.Join(features, " "), g.illFormedFeature(c))
}

func (g *generator) attribute(a variable) string {
	if g.OneIn(3) || !g.Allows("initialisers") || !g.isBasic(a.declared) && !slices.Contains(g.creatable, a.declared) {
		return fmt.Sprintf("%s : %s;", a.name, a.declared.name)
	}
	value := gen.Within(g.Chooser, 2, func() string {
		return g.operand("an attribute's initialiser conforms", a.declared)
	})
	return fmt.Sprintf("%s : %s <- %s;", a.name, a.declared.name, value)
}

func (g *generator) method(m *method) string {
	defer g.leave(g.scope)
	g.callable = g.methods[:slices.Index(g.methods, m)]
	var formals []string
	for i, t := range m.formals {
		formal := variable{name: g.Name("p"), declared: t, fixed: m.recursive && i == 0}
		g.scope, formals = append(g.scope, formal), append(formals, formal.name+" : "+t.name)
	}
	body := gen.Within(g.Chooser, 5, func() string { return g.operand("a method's body conforms", m.result) })
	if m.recursive {
		body = g.recursion(m, g.scope[len(g.scope)-len(formals)].name, body)
	}
	return fmt.Sprintf("%s(%s) : %s { %s };", m.name, strings.Join(formals, ", "), m.result.name, body)
}

// recursion uses its variables after the inner call, which shows whether each call has its own.
func (g *generator) recursion(m *method, counter, base string) string {
	return gen.Within(g.Chooser, 3, func() string {
		arguments := append([]string{counter + " - 1"}, syntax.Map(m.formals[1:], g.expr)...)
		call := fmt.Sprintf("%s(%s)", m.name, strings.Join(arguments, ", "))
		step := g.binding(m.result, call, func() string { return block(g.printInt(counter), g.expr(m.result)) })
		return fmt.Sprintf("if %s <= 0 then %s else %s fi", counter, base, step)
	})
}

func (g *generator) main() string {
	g.callable = g.methods
	parts := gen.Several(g.Chooser, 2, 5, func() string { return gen.Within(g.Chooser, 6, g.statement) })
	for _, c := range g.classes {
		parts = append(parts, gen.Within(g.Chooser, 3, func() string { return g.exercise(c) }))
	}
	parts = append(gen.Shuffled(g.Chooser, append(parts, g.probe()...)), g.failure(), g.printString(`"end\n"`))
	return fmt.Sprintf("%s : Object { %s };", g.mainHeading(), block(parts...))
}

// exercise prints what the methods of an object answer, through a variable that may have an ancestor's type.
func (g *generator) exercise(c *class) string {
	declared := gen.Pick(g.Chooser, gen.Where(g.classes, c.conformsTo)...)
	name := g.Name("o")
	if !g.Allows("let") {
		name = "(new " + c.name + ")"
	}
	parts := []string{g.print(declared, name)}
	asked := gen.Where(g.methods, func(m *method) bool { return declared.conformsTo(m.owner) && !g.OneIn(3) })
	for _, m := range asked {
		parts = append(parts, g.print(m.result, name+"."+g.message(m)))
	}
	if !g.Allows("let") {
		return block(parts...)
	}
	return fmt.Sprintf("(let %s : %s <- new %s in %s)", name, declared.name, c.name, block(parts...))
}

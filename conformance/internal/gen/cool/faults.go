package cool

import (
	"fmt"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// operand is expr at a place where a premise demands the type.
func (g *generator) operand(premise string, t *class) string {
	if t != g.object && g.Breaks(premise) {
		return g.misfit(t)
	}
	return g.expr(t)
}

// misfit writes an expression whose type does not conform to t. A near miss is the likeliest to get past a checker.
func (g *generator) misfit(t *class) string {
	if t.parent != nil && g.OneIn(2) {
		return "(new " + t.parent.name + ")"
	}
	return g.constant(gen.Pick(g.Chooser, gen.Where([]*class{g.integer, g.text, g.boolean}, func(c *class) bool { return c != t })...))
}

func (g *generator) typeName(premise string, t *class) string {
	if g.Breaks(premise) {
		return "Missing"
	}
	return t.name
}

func (g *generator) mainHeading() string {
	switch {
	case g.Breaks("Main defines main"):
		return "start()"
	case g.Breaks("main has no formals"):
		return "main(p : Int)"
	}
	return "main()"
}

// illFormedClass returns nothing, unless it is to break a premise.
func (g *generator) illFormedClass() string {
	switch {
	case g.Breaks("a class is defined once"):
		return "class " + gen.Pick(g.Chooser, "Object", "IO", "Int", "String", "Bool", "SELF_TYPE", "Z { }; class Z") + " { };"
	case g.Breaks("a parent can be inherited from"):
		return "class Z inherits " + gen.Pick(g.Chooser, "Int", "String", "Bool", "SELF_TYPE", "Missing") + " { };"
	case g.Breaks("a class is not its own ancestor"):
		return "class Z inherits Z { };"
	}
	return ""
}

// illFormedFeature returns nothing, unless it is to break a premise.
func (g *generator) illFormedFeature(c *class) string {
	switch {
	case len(g.scope) > 0 && g.Breaks("an attribute is defined once"):
		a := gen.Pick(g.Chooser, g.scope...)
		return fmt.Sprintf("%s : %s;", a.name, a.declared.name)
	case g.Breaks("an attribute is well formed"):
		return gen.Pick(g.Chooser, "self : Int;", "z : Missing;")
	case g.Breaks("a method is defined once"):
		return strings.Repeat("z() : Int { 0 };", 2)
	case g.Breaks("formals are well formed"):
		return "z(" + gen.Pick(g.Chooser, "p : Int, p : Int", "p : SELF_TYPE", "p : Missing", "self : "+c.name) + ") : Int { 0 };"
	case g.Breaks("an override keeps its signature"):
		return gen.Pick(g.Chooser, "abort() : Int { 0 };", "abort(p : Int) : Object { 0 };")
	}
	return ""
}

// failure returns nothing, unless it is to cause a run-time error.
func (g *generator) failure() string {
	t := g.someClass().name
	switch {
	case g.Fails("dispatch to void"):
		return fmt.Sprintf("(let v : %s in v.type_name())", t)
	case g.Fails("static dispatch to void"):
		return fmt.Sprintf("(let v : %s in v@Object.type_name())", t)
	case g.Fails("case on void"):
		return fmt.Sprintf("(let v : %s in case v of x : Object => 0; esac)", t)
	case g.Fails("no matching branch"):
		return fmt.Sprintf("case %s of x : %s => 0; esac", g.expr(g.integer), t)
	case g.Fails("division by zero"):
		return g.printInt(g.expr(g.integer) + " / 0")
	case g.Fails("substring out of range"):
		return g.printString(`"abc".substr(` + gen.Pick(g.Chooser, "~1, 1", "1, ~1", "4, 0", "2, 2") + ")")
	case g.Fails("abort"):
		return "abort()"
	}
	return ""
}

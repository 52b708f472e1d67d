package cool

import (
	"fmt"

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
	return g.constant(gen.Pick(g.Chooser,
		gen.Where([]*class{g.integer, g.text, g.boolean}, func(c *class) bool { return c != t })...))
}

// untypable returns nothing, unless it is to break a premise in a way that leaves a phrase with no type.
// Nothing may use that phrase, or the premises about its use would fail too.
func (g *generator) untypable() string {
	own := g.selfType.parent.name
	switch {
	case g.Breaks("a variable is declared"):
		return gen.Pick(g.Chooser, "missing", "missing <- 0", "{ (let z : Int in 0); z; }",
			"(let z : Object <- z in 0)", "case 0 of z : Int => 0; y : Object => z; esac")
	case g.Breaks("a new object's class exists"):
		return "new Missing"
	case g.Breaks("a let's type exists"):
		return "(let z : Missing in 0)"
	case g.Breaks("a branch's type exists"):
		return "case 0 of y : Object => 0; z : Missing => 0; esac"
	case g.Breaks("a branch's type is not SELF_TYPE"):
		return "case self of z : SELF_TYPE => 0; esac"
	case g.Breaks("self is not declared"):
		return gen.Pick(g.Chooser, "(let self : "+own+" in 0)", "(let self : "+own+" <- self in 0)",
			"case self of self : "+own+" => 0; esac")
	case g.Breaks("self is not assigned"):
		return "self <- self"
	case g.Breaks("a method exists"):
		return gen.Pick(g.Chooser, "missing()", "self.missing()", "0.length()", "self@Object.main()")
	case g.Breaks("the class after @ is not SELF_TYPE"):
		return "self@SELF_TYPE.type_name()"
	}
	return ""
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
		name := gen.Pick(g.Chooser, "Object", "IO", "Int", "String", "Bool", "SELF_TYPE", "Z { }; class Z")
		return "class " + name + " { };"
	case g.Breaks("a parent can be inherited from"):
		return "class Z inherits " + gen.Pick(g.Chooser, "Int", "String", "Bool", "SELF_TYPE", "Missing") + " { };"
	case g.Breaks("a class is not its own ancestor"):
		return gen.Pick(g.Chooser, "class Z inherits Z { };", "class Y inherits Z { }; class Z inherits Y { };")
	case g.Breaks("an attribute is not named self"):
		return "class Z { self : Int; };"
	}
	return ""
}

// illFormedFeature returns nothing, unless it is to break a premise.
func (g *generator) illFormedFeature(c *class) string {
	switch {
	case len(g.scope) > 0 && g.Breaks("an attribute is defined once"):
		a := gen.Pick(g.Chooser, g.scope...)
		return fmt.Sprintf("%s : %s;", a.name, a.declared.name)
	case g.Breaks("an attribute's type exists"):
		return "z : Missing;"
	case g.Breaks("a formal's type exists"):
		return "z(p : Missing) : Int { 0 };"
	case g.Breaks("a method is defined once"):
		return "z() : Int { 0 };" + gen.Pick(g.Chooser, "", "y : Int;") + "z() : Int { 0 };"
	case g.Breaks("formals are well formed"):
		return "z(" + gen.Pick(g.Chooser, "p : Int, p : Int", "p : SELF_TYPE", "self : "+c.name) + ") : Int { 0 };"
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
	case g.isVirginia && g.Fails("stack overflow"):
		g.probeClasses = append(g.probeClasses, bottomless)
		return "(new Deep).down()"
	case g.Fails("abort"):
		return "abort()"
	}
	return ""
}

package o

import (
	"fmt"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// misfit writes an expression whose type is no subtype of t, if a known class allows.
// A near miss is the likeliest to get past a checker.
func (g *generator) misfit(t *class) string {
	others := gen.Where(g.known, func(c *class) bool { return !c.subtypeOf(t) })
	switch {
	case t.parent != nil && g.OneIn(2):
		return g.instantiation(t.parent)
	case len(others) > 0 && (t == integer || g.OneIn(2)):
		return g.instantiation(gen.Pick(g.Chooser, others...))
	}
	return "0"
}

// A fault is a premise, with texts that each break it and nothing else.
type fault struct {
	premise string
	texts   []string
}

func broken(premise string, texts ...string) fault { return fault{premise, texts} }

// anyOf returns nothing, unless it is to break one of the premises.
func (g *generator) anyOf(faults ...fault) string {
	for _, f := range faults {
		if g.Breaks(f.premise) {
			return gen.Pick(g.Chooser, f.texts...)
		}
	}
	return ""
}

func (g *generator) illFormedClass() string {
	const y = "CLASS Y() INIT ERROR "
	const yz = y + "CLASS Z() SUBCLASSOF Y INIT ERROR "
	override := func(inherited, own string) string {
		return fmt.Sprintf(y+"[METHOD m() %s ERROR] CLASS Z() SUBCLASSOF Y INIT ERROR [METHOD m() %s ERROR]",
			inherited, own)
	}
	return g.anyOf(
		broken("a class is defined once", y+y),
		broken("a superclass exists", "CLASS Y() SUBCLASSOF Missing INIT ERROR"),
		broken("a field's class exists", "CLASS Y() FIELDS OBJ Missing f INIT ERROR"),
		broken("a signature's class exists", "CLASS Y(OBJ Missing a) INIT ERROR",
			y+"[METHOD m(OBJ Missing a) ERROR]", y+"[METHOD m() RETURNS OBJ Missing r ERROR]"),
		broken("a class is not its own ancestor", "CLASS Y() SUBCLASSOF Y INIT ERROR",
			"CLASS Y() SUBCLASSOF Z INIT ERROR CLASS Z() SUBCLASSOF Y INIT ERROR"),
		broken("a field is defined once", "CLASS Y() FIELDS INT f INT f INIT ERROR"),
		broken("a method is defined once", y+"[METHOD m(INT a) ERROR METHOD m(INT b) ERROR]"),
		broken("a class's parameters are distinct", "CLASS Y(INT a, INT a) INIT ERROR",
			y+"[METHOD m(INT a, INT a) ERROR]"),
		broken("an override's result is a subtype", override("RETURNS OBJ Z r", "RETURNS OBJ Y r"),
			override("RETURNS INT r", "RETURNS OBJ Y r")),
		broken("an override has a result if the inherited method has", override("", "RETURNS INT r"),
			override("RETURNS INT r", "")),
		broken("an initialiser yields an object of its class", "CLASS Y() INIT INT this"),
		broken("a member is reached through an object", "CLASS Y() FIELDS INT f INIT PRINTI f",
			y+"[METHOD m() CALL m()]"),
		broken("only a subclass has its members",
			y+"CLASS Z() SUBCLASSOF Y FIELDS INT f INIT {OBJ Y y y := this y.f := 1}",
			yz+"[METHOD m(OBJ Y y) CALL y.m(y)]"),
		broken("a method call is not ambiguous",
			yz+"[METHOD m(OBJ Y a, OBJ Z b) ERROR METHOD m(OBJ Z a, OBJ Y b) CALL this.m(a, a)]"),
		broken("a procedure call is not ambiguous",
			yz+"PROCEDURE z(OBJ Y a, OBJ Z b) ERROR PROCEDURE z(OBJ Z a, OBJ Y b) CALL z(a, a)"),
		broken("READ takes an INT", "CLASS Y() INIT READ this"),
		broken("a body that redeclares its result keeps its type",
			y+"PROCEDURE z() RETURNS INT r OBJ Y r", y+"[METHOD m() RETURNS OBJ Y r INT r]"),
	)
}

func (g *generator) illFormedProcedure() string {
	return g.anyOf(
		broken("a procedure is defined once", "PROCEDURE z(INT a) ERROR PROCEDURE z(INT b) ERROR"),
		broken("a signature's class exists", "PROCEDURE z(OBJ Missing a) ERROR",
			"PROCEDURE z() RETURNS OBJ Missing r ERROR"),
		broken("a procedure's parameters are distinct", "PROCEDURE z(INT a, INT a) ERROR"),
		broken("a subprocedure sees only its own variables", "PROCEDURE z(INT a) USING [PROCEDURE y() PRINTI a] ERROR"),
		broken("a subprocedure is invisible outside",
			"PROCEDURE z() USING [PROCEDURE y() ERROR] ERROR PROCEDURE w() CALL y()"),
		broken("an operand has a value", "PROCEDURE z(INT a) CALL z(z(a))",
			"PROCEDURE z(INT a) a := z(a)", "PROCEDURE z(INT a) a := 1 + z(a)"),
	)
}

func (g *generator) illTypedCommand() string {
	return g.anyOf(
		broken("a variable ends with its scope", "{INT z} PRINTI z", "IF 0 = 0 THEN INT z PRINTI z",
			"WHILE 0 = 1 DO INT z PRINTI z"),
		broken("a variable's class exists", "OBJ Missing z"),
		broken("a target is declared", "z := 0", "IF 0 = 1 THEN READ z", "z.f := 0"),
		broken("only an object has members", "INT z PRINTI z.f", "INT z z.f := 0", "INT z CALL z.m()"),
		broken("CALL takes no variable", "INT z CALL z"),
	)
}

// failure returns nothing, unless it is to cause a run-time error.
func (g *generator) failure() string {
	switch {
	case g.Fails("stopping by ERROR"):
		return "ERROR"
	case g.Fails("division by zero"):
		return printed(g.factor() + " / 0")
	case g.Fails("division by zero, with the result unused"):
		return "INT z z := " + g.atom() + " / 0"
	case g.Fails("READ at the end of the input"):
		return "INT z READ z"
	case len(g.classes) == 0:
		return ""
	}
	return g.nullAccess(variable{name: "z", declared: g.someClass()})
}

func (g *generator) nullAccess(null variable) string {
	declaration := null.String()
	fields, methods := ofType(null.declared.allFields(), integer), methodsOf(null)
	switch {
	case len(fields) > 0 && g.Fails("reading a field of null"):
		return sequence(declaration, g.show(null))
	case len(fields) > 0 && g.Fails("assigning to a field of null"):
		return sequence(declaration, g.store(null.name+"."+fields[0].name, integer))
	case len(methods) > 0 && g.Fails("calling a method of null"):
		return sequence(declaration, g.invoke(gen.Pick(g.Chooser, methods...)))
	}
	return ""
}

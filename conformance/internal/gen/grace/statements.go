package grace

import (
	"fmt"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// body writes a code block that ends with a value.
func (g *generator) body(k kind) string {
	defer g.leave(g.scope)
	return braces(append(gen.Several(g.Chooser, 0, 2, g.statement), g.expr(k))...)
}

func (g *generator) statements() string {
	defer g.leave(g.scope)
	return braces(gen.Several(g.Chooser, 1, 2, g.statement)...)
}

func (g *generator) statement() string {
	if failure := g.failure(); failure != "" {
		return failure
	}
	return gen.Choose(g.Chooser, g.print,
		gen.Option("", 6, g.print),
		gen.Option("", 2, g.temporary),
		gen.Option("assignment", 4, g.assignment).If(len(g.assignable()) > 0),
		gen.Option("if", 1, func() string { return fmt.Sprintf("if (%s) then %s", g.expr(boolean), g.statements()) }),
		gen.Option("loops", 1, g.whileLoop),
		gen.Option("loops", 1, g.forLoop),
		gen.Option("return", 3, g.earlyReturn).If(g.result != ""),
		gen.Option("collections", 1, g.collection),
		gen.Option("types", 1, g.typeTest),
		gen.Option("exceptions", 1, g.caughtFailure),
	)
}

func (g *generator) print() string {
	if fault := g.faultAmong(statementFaults); fault != "" {
		return "valueOf " + braces(fault)
	}
	return "print(" + g.expr(g.anyKind()) + ")"
}

func (g *generator) temporary() string { return g.variable("") }

func (g *generator) variable(annotations string) string {
	k := g.anyKind()
	value := g.expr(k)
	if g.OneIn(3) {
		return "def " + g.declare("k", k, false) + g.annotated(": ", k) + annotations + " = " + value
	}
	return "var " + g.declare("v", k, true) + g.annotated(": ", k) + annotations + " := " + value
}

func (g *generator) assignable() []variable {
	candidates := gen.Where(g.variables, func(v variable) bool { return v.mutable })
	for _, o := range g.objects {
		for _, field := range gen.Where(o.fields, func(v variable) bool { return v.mutable }) {
			candidates = append(candidates, variable{o.name + "." + field.name, field.kind, true})
		}
	}
	return candidates
}

func (g *generator) assignment() string {
	v := gen.Pick(g.Chooser, g.assignable()...)
	return v.name + " := " + g.expr(v.kind)
}

func (g *generator) whileLoop() string {
	defer g.leave(g.scope)
	counter := g.declare("i", number, false)
	body := braces(counter+" := "+counter+" + 1", g.statement())
	loop := gen.Pick(g.Chooser, "while { %[1]s < %[2]d } do %[3]s", "while { %[1]s < %[2]d } do %[3]s",
		"do %[3]s while { %[1]s < %[2]d }")
	return fmt.Sprintf("var %[1]s := 0; "+loop, counter, g.Below(4), body)
}

func (g *generator) forLoop() string {
	defer g.leave(g.scope)
	if g.OneIn(4) {
		return fmt.Sprintf("repeat %d times %s", g.Below(3), g.statements())
	}
	elements := g.numbers()
	return fmt.Sprintf("for (%s) do { %s → %s }", elements, g.declare("i", number, false), g.statement())
}

// earlyReturn leaves the method from a block of the library's, or from one of its own.
func (g *generator) earlyReturn() string {
	shape := g.AmongTexts("if (%s) then { return %s }", "if (%s) then { { return %s }.apply }",
		`try { if (%s) then { return %s } } finally { print "finally" }`)
	return fmt.Sprintf(shape, g.expr(boolean), g.expr(g.result))
}

func (g *generator) collection() string {
	return g.instantiate(fmt.Sprintf(g.AmongTexts(
		"print($L«list(%s).add($N)»)", "print($L«list(%s).addFirst($N).sort»)", "print(set(%s).add($N).size)",
		"print(%s.contains($N))", `print(%s.at($N) ifAbsent { "absent" })`,
		"print(dictionary.empty.at 1 put(%s.size).containsKey($N))",
	), g.numbers()))
}

// typeTest asks whether a value has a type, in an object of its own since only an object may declare one.
func (g *generator) typeTest() string {
	defer g.leave(g.scope)
	g.result = ""
	subject, signatures := g.expr(g.anyKind()), []string{"size", "+(_)", "not", "asString"}
	if len(g.objects) > 0 {
		o := gen.Pick(g.Chooser, g.objects...)
		subject, signatures = o.name, append(signatures, gen.Pick(g.Chooser, o.methods...).canonical())
	}
	shape := gen.Pick(g.Chooser, "%[1]s.matches(%[3]s)", "(%[1]s | Number).matches(%[3]s)",
		"(%[1]s & Object).matches(%[3]s)", "String <: %[1]s")
	return fmt.Sprintf("object { type %[1]s = interface { %[2]s }; print("+shape+") }",
		g.Name("T"), gen.Pick(g.Chooser, signatures...), subject)
}

func (g *generator) caughtFailure() string {
	failure, caught := gen.Pick(g.Chooser, failures...), "ProgrammingError"
	if !g.Allows("kinds of error") {
		caught = "Exception"
	}
	return fmt.Sprintf(`try { %s } catch { _: %s → print "%s" }`, g.instantiate(failure.text), caught, failure.name)
}

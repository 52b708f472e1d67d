package cool

import (
	"fmt"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// statement writes an expression for its effect.
func (g *generator) statement() string {
	printSome := func() string {
		t := g.someType()
		return g.print(t, g.expr(t))
	}
	return gen.Choose(g.Chooser, printSome,
		gen.Option("", 6, printSome),
		gen.Option("assignment", 2, func() string { return g.assignment(g.object) }).
			If(len(g.assignable(g.object)) > 0),
		gen.Option("while", 1, g.loop),
		gen.Option("let", 2, g.watched),
		gen.Option("if", 1, func() string {
			return fmt.Sprintf("if %s then %s else %s fi", g.expr(g.boolean), g.statement(), g.statement())
		}),
	)
}

// watched prints a variable after a statement that may change it, or hide it.
func (g *generator) watched() string {
	t := g.someType()
	return g.binding(t, g.expr(t), func() string {
		return block(g.statement(), g.print(t, g.scope[len(g.scope)-1].name))
	})
}

func (g *generator) loop() string {
	i := variable{name: g.Name("i"), declared: g.integer, fixed: true}
	test := fmt.Sprintf("%s %s %d", i.name, g.Among("<", "<="), g.Below(4))
	if g.Breaks("a while's condition is a Bool") {
		test = i.name
	}
	body := block(g.with(i, g.statement), fmt.Sprintf("%s <- %[1]s + 1", i.name))
	return fmt.Sprintf("(let %s : Int in while %s loop %s pool)", i.name, test, body)
}

// print writes the value of an expression of type t, on a line of its own.
func (g *generator) print(t *class, e string) string {
	switch t {
	case g.integer:
		return g.printInt(e)
	case g.boolean:
		return g.printString(fmt.Sprintf(`if %s then "true\n" else "false\n" fi`, e))
	case g.text:
		return g.printString(e) + `.out_string("\n")`
	}
	return g.print(g.text, e+".type_name()")
}

func (g *generator) printInt(e string) string {
	return g.console() + "out_int(" + e + `).out_string("\n")`
}

func (g *generator) printString(e string) string { return g.console() + "out_string(" + e + ")" }

func (g *generator) console() string {
	if g.selfType.conformsTo(g.io) && g.Allows("self") {
		return ""
	}
	return "(new IO)."
}

package o

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// A variable is also a parameter or a field.
type variable struct {
	name     string
	declared *class
	fixed    bool // it must be neither assigned nor shadowed
}

// String is the variable's declaration.
func (x variable) String() string { return x.declared.String() + " " + x.name }

func (x variable) sameName(other variable) bool { return x.name == other.name }

func ofType(variables []variable, t *class) []variable {
	return gen.Where(variables, func(x variable) bool { return x.declared == t })
}

func (g *generator) declare(x variable) { g.scope = hiding(g.scope, []variable{x}, variable.sameName) }

// references lists the variables in scope, and their fields under names such as o.f.
func (g *generator) references() []variable {
	all := slices.Clone(g.scope)
	for _, x := range g.scope {
		for _, field := range x.declared.allFields() {
			all = append(all, variable{name: x.name + "." + field.name, declared: field.declared})
		}
	}
	return all
}

func unfixed(variables []variable) []variable {
	return gen.Where(variables, func(x variable) bool { return !x.fixed })
}

// statement writes one or more commands, which may add to the scope.
func (g *generator) statement() string {
	printSome := func() string { return printed(g.operand("the operand of PRINTI is an INT", g.sum)) }
	callees := g.callees()
	return gen.Choose(g.Chooser, printSome,
		gen.Option("", 4, printSome),
		gen.Option("assignment", 3, g.assignment).If(len(unfixed(g.references())) > 0),
		gen.Option("calls", 2, func() string { return g.invoke(gen.Pick(g.Chooser, callees...)) }).If(len(callees) > 0),
		gen.Option("declarations", 1, func() string { return g.local(g.someType()) }),
		gen.Option("shadowing", 1, g.shadowing).If(len(unfixed(g.scope)) > 0),
		gen.Option("if", 3, g.conditional),
		gen.Option("while", 1, g.loop),
		gen.Option("dead code", 1, g.deadCode),
	)
}

// scoped writes a block, and forgets what it declares.
func (g *generator) scoped(commands func() string) string {
	defer func(outer []variable) { g.scope = outer }(g.scope)
	return block(commands())
}

func printed(e string) string { return "PRINTI " + e + ` PRINTLNS ""` }

// show prints an integer, or a field of an object.
func (g *generator) show(x variable) string {
	if x.declared == integer {
		return printed(x.name)
	}
	if fields := ofType(x.declared.allFields(), integer); len(fields) > 0 && !strings.Contains(x.name, ".") {
		return printed(x.name + "." + gen.Pick(g.Chooser, fields...).name)
	}
	return ""
}

func (g *generator) store(target string, t *class) string {
	premise := "an assigned value fits the variable"
	if strings.Contains(target, ".") {
		premise = "an assigned value fits the field"
	}
	if g.Breaks(premise) {
		return target + " := " + g.misfit(t)
	}
	return target + " := " + g.exactly(g.subtype(t))
}

// assignment prints some variable afterwards, which shows what else has changed or should have.
func (g *generator) assignment() string {
	x := gen.Pick(g.Chooser, unfixed(g.references())...)
	return sequence(g.store(x.name, x.declared), g.show(gen.Pick(g.Chooser, x, gen.Pick(g.Chooser, g.scope...))))
}

func (g *generator) local(t *class) string {
	return g.declaration(variable{name: g.Word("v"), declared: t})
}

// declaration gives an object variable a value before anything can use it. An integer may keep its default.
func (g *generator) declaration(x variable) string {
	commands := []string{x.String()}
	g.scope = gen.Where(g.scope, func(other variable) bool { return !x.sameName(other) })
	if x.declared == integer && g.OneIn(3) {
		commands = append(commands, g.show(x))
	}
	commands = append(commands, g.store(x.name, x.declared))
	g.declare(x)
	return sequence(commands...)
}

// shadowing prints a variable after another of its name has come and gone.
func (g *generator) shadowing() string {
	x := gen.Pick(g.Chooser, unfixed(g.scope)...)
	shadow := func() string {
		return sequence(g.declaration(variable{name: x.name, declared: g.someType()}), g.statement())
	}
	switch g.Below(5) {
	case 0:
		return shadow()
	case 1:
		return sequence("IF", g.condition(), "THEN INT", x.name, g.show(x))
	}
	return sequence(g.scoped(shadow), g.show(x))
}

func (g *generator) conditional() string {
	test := g.condition()
	if g.OneIn(2) {
		return fmt.Sprintf(`IF %s THEN PRINTLNS "yes%d"`, test, g.Serial("yes"))
	}
	return sequence("IF", test, "THEN", g.scoped(g.statement))
}

// loop may declare a variable in its body, which must start at 0 in every turn.
func (g *generator) loop() string {
	i := variable{name: g.Word("i"), declared: integer, fixed: true}
	g.declare(i)
	test := fmt.Sprintf(gen.Pick(g.Chooser, "%s < %d", "%[2]d > %[1]s", "NOT %s = %d", "NOT %s > %d"),
		i.name, g.Below(4))
	body := g.scoped(func() string {
		step := fmt.Sprintf("%s := %[1]s + 1", i.name)
		if g.OneIn(3) {
			return sequence(step, g.local(integer), g.statement())
		}
		return sequence(g.statement(), step)
	})
	return sequence("INT", i.name, "WHILE", test, "DO", body)
}

// deadCode holds the commands that cannot run: a program gets no input, and must end well.
func (g *generator) deadCode() string {
	command := "ERROR"
	if targets := ofType(unfixed(g.scope), integer); len(targets) > 0 && g.Allows("READ") && g.OneIn(2) {
		command = "READ " + gen.Pick(g.Chooser, targets...).name
	}
	return fmt.Sprintf("IF %d %s %[1]d THEN %[3]s", g.Natural(), g.Among("<", ">"), command)
}

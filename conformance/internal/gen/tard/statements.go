package tard

import (
	"fmt"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/tard"
)

func (g *generator) statementOrDeclaration() string {
	if g.pure || g.OneIn(5) {
		return g.declaration()
	}
	return g.statement()
}

// statement writes an expression of any type, for its effect.
func (g *generator) statement() string {
	if wrong := g.illFormedStatement(); wrong != "" {
		return wrong
	}
	t := g.someType()
	printOne := func() string { return g.printed(t) }
	return gen.Choose(g.Chooser, printOne,
		gen.Option("", 5, printOne),
		gen.Option("several", 2, g.printSeveral),
		gen.Option("assignment", 3, func() string { return g.assignment(t) }).If(len(g.assignable(t)) > 0),
		gen.Option("discarded value", 1, func() string { return g.expr(t) }),
		gen.Option("block", 2, g.body),
		gen.Option("if", 3, g.ifStatement),
		gen.Option("while", 2, g.loop),
		gen.Option("read", 1, g.untakenRead).If(len(g.visible()) > 0),
	)
}

func (g *generator) printed(t ast.Type) string { return "write(" + g.expr(t) + ")" }

func (g *generator) printSeveral() string {
	return call("write", gen.Several(g.Chooser, 2, 4, func() string { return g.expr(g.someType()) }))
}

func call(keyword string, arguments []string) string {
	return keyword + "(" + strings.Join(arguments, ", ") + ")"
}

// report prints the innermost variables, which shows what the code before it has changed or hidden.
func (g *generator) report() string {
	const most = 5
	variables := g.visible()
	if len(variables) == 0 {
		return fmt.Sprintf("write(%d)", g.Serial("mark"))
	}
	return call("write", syntax.Map(variables[max(0, len(variables)-most):], func(x variable) string { return x.name }))
}

func (g *generator) body() string {
	return g.block(func() []string {
		statements := gen.Several(g.Chooser, 1, 3, g.statementOrDeclaration)
		if g.OneIn(2) {
			return append(statements, g.report())
		}
		return statements
	})
}

// branch is a statement that sees the variables of a condition, and often prints them.
func (g *generator) branch() string {
	return gen.Pick(g.Chooser, g.statement, g.statement, g.body, g.report)()
}

// ifStatement has no else, or branches whose types may differ.
func (g *generator) ifStatement() string {
	return g.scoped(func() string {
		text := fmt.Sprintf("(if (%s) %s", g.condition("the condition of an if is bool"), g.branch())
		if g.OneIn(3) {
			return text + ")"
		}
		return text + " else " + g.branch() + ")"
	})
}

// condition leaves in scope any variable that it declares.
func (g *generator) condition(premise string) string {
	if g.Uses("condition variables") && g.OneIn(3) {
		return braces(g.declaration(), g.operand(premise, ast.BoolType))
	}
	test := g.operand(premise, ast.BoolType)
	if strings.HasPrefix(test, "{") {
		return braces(test) // The variables of a deeper block hide none in the branches.
	}
	return test
}

// loop counts a few turns, in its body or in its condition.
func (g *generator) loop() string {
	return g.block(func() []string {
		i := g.Name("i")
		g.scope = append(g.scope, variable{name: i, declared: ast.IntType, counter: true})
		return []string{"int " + i, i + " = 0", g.scoped(func() string { return g.countingLoop(i) })}
	})
}

func (g *generator) countingLoop(i string) string {
	bound := fmt.Sprintf(" %s %d", g.Among("<", "<="), g.Below(4))
	step := fmt.Sprintf("%s = %[1]s + 1", i)
	switch {
	case g.Breaks("the condition of a while is bool"):
		return "while (" + g.misfit(ast.BoolType) + ") {}"
	case g.Uses("condition variables") && g.OneIn(2):
		return "while (" + braces(step, g.declaration(), i+bound) + ") " + g.branch()
	case g.OneIn(3):
		return "while ((" + step + ")" + bound + ") " + g.branch()
	}
	return "while (" + i + bound + ") " + braces(g.branch(), step)
}

// untakenRead never runs, since a generated program has no input.
func (g *generator) untakenRead() string {
	targets := gen.Several(g.Chooser, 1, 3, func() string { return gen.Pick(g.Chooser, g.visible()...).name })
	return "(if (false) " + call("read", targets) + ")"
}

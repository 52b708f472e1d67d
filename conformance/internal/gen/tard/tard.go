// Package tard writes random Tard programs.
//
// Tard has no calls, so a program is one function, and it ends because every loop counts up to a constant.
package tard

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	ast "github.com/sem-lang/sem/syntax/tard"
)

type generator struct {
	*gen.Chooser
	scope      []variable
	blockStart int  // where the innermost block's variables start in scope
	pure       bool // in a right operand that a compiler may skip, where an effect would raise a caveat
}

// A variable is assigned as soon as it is declared.
type variable struct {
	name     string
	declared ast.Type // void until it has been assigned
	counter  bool     // of a loop, so neither assigned nor hidden by other code
}

func write(c *gen.Chooser) string {
	g := &generator{Chooser: c}
	functions := append([]string{g.main()}, g.illFormedFunctions()...)
	if g.Uses("functions") {
		functions = append(functions, gen.Several(c, 0, 2, g.function)...)
	}
	return strings.Join(gen.Shuffled(c, functions), "\n")
}

func (g *generator) main() string {
	heading := g.mainHeading()
	return heading + g.block(func() []string {
		statements := gen.Several(g.Chooser, 2, 5, g.declaration)
		statements = append(statements, g.probe()...)
		for range g.Between(8, 12) {
			statements = append(statements, g.failure()...)
			statements = append(statements, gen.Within(g.Chooser, 10, g.statementOrDeclaration))
		}
		return append(statements, g.report())
	})
}

// function writes one that must be checked, and must not run.
func (g *generator) function() string {
	result := gen.Pick(g.Chooser, g.someType(), ast.VoidType)
	return fmt.Sprintf("%s %s()", result, g.Name("f")) + gen.Within(g.Chooser, 3, func() string {
		return g.block(func() []string {
			switch {
			case result == ast.VoidType && g.Uses("a void function discards a value"):
				return []string{g.statement(), g.expr(g.someType())}
			case result == ast.VoidType:
				return []string{g.statement(), "{}"}
			}
			return []string{g.statement(), g.operand("a function has the type of its block", result)}
		})
	})
}

func (g *generator) someType() ast.Type {
	types := []ast.Type{ast.IntType, ast.IntType, ast.IntType, ast.BoolType, ast.BoolType}
	for _, t := range []ast.Type{ast.CharType, ast.StringType} {
		if g.Uses(t.String()) {
			types = append(types, t)
		}
	}
	return gen.Pick(g.Chooser, types...)
}

// scoped forgets, afterwards, the variables that build declares.
func (g *generator) scoped(build func() string) string {
	defer func(scope []variable, start int) { g.scope, g.blockStart = scope, start }(g.scope, g.blockStart)
	g.blockStart = len(g.scope)
	return build()
}

func (g *generator) block(statements func() []string) string {
	return g.scoped(func() string { return braces(statements()...) })
}

func braces(statements ...string) string { return "{" + strings.Join(statements, ";") + ";}" }

// visible returns the variables that are neither hidden nor unassigned.
func (g *generator) visible() []variable {
	var found []variable
	for i, x := range g.scope {
		hidden := slices.ContainsFunc(g.scope[i+1:], func(inner variable) bool { return inner.name == x.name })
		if !hidden && x.declared != ast.VoidType {
			found = append(found, x)
		}
	}
	return found
}

func (g *generator) readable(t ast.Type) []variable {
	return gen.Where(g.visible(), func(x variable) bool { return x.declared == t })
}

func (g *generator) assignable(t ast.Type) []variable {
	return gen.Where(g.readable(t), func(x variable) bool { return !x.counter && !g.pure })
}

func (g *generator) declaration() string {
	t := g.someType()
	if !g.Allows("=") {
		return g.expr(t)
	}
	return g.declare(g.newName(), t, func() string { return g.expr(t) })
}

// declare writes two statements: a declaration and the first assignment.
func (g *generator) declare(name string, t ast.Type, value func() string) string {
	g.scope = append(g.scope, variable{name: name, declared: ast.VoidType})
	text := fmt.Sprintf("%s %s; %[2]s = %s", t, name, value())
	g.scope[len(g.scope)-1].declared = t
	return text + g.illFormedDeclaration(name)
}

// newName often hides an outer variable, or repeats the name of one in a neighbouring block.
func (g *generator) newName() string {
	name := gen.Pick(g.Chooser, "a", "b", "c", "d", "_e")
	taken := g.scope
	if g.Uses("shadowing") {
		taken = g.scope[g.blockStart:]
	}
	if slices.ContainsFunc(taken, func(x variable) bool { return x.name == name }) {
		return g.Name("x")
	}
	return name
}

package tard

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	ast "github.com/sem-lang/sem/syntax/tard"
)

// expr writes an expression of a type other than void, bracketed so that it can stand anywhere.
func (g *generator) expr(t ast.Type) string {
	of := func(form func(ast.Type) string) func() string { return func() string { return form(t) } }
	isInt, isBool := t == ast.IntType, t == ast.BoolType
	return gen.Choose(g.Chooser, of(g.atom),
		gen.Option("", 2, of(g.atom)),
		gen.Option("nested write", 2, of(g.printed)).If(!g.pure),
		gen.Option("nested assignment", 2, of(g.assignment)).If(len(g.assignable(t)) > 0),
		gen.Option("block value", 1, of(g.blockValue)),
		gen.Option("if value", 1, of(g.ifValue)),
		gen.Option("", 8, g.arithmetic).If(isInt && g.Allows("arithmetic")),
		gen.Option("division", 2, g.division).If(isInt),
		gen.Option("sign", 2, g.sign).If(isInt),
		gen.Option("", 4, g.comparison).If(isBool && g.Allows("comparison")),
		gen.Option("equality", 3, g.equality).If(isBool),
		gen.Option("logic", 3, g.logic).If(isBool),
		gen.Option("not", 2, g.not).If(isBool),
	)
}

func (g *generator) atom(t ast.Type) string {
	if variables := g.readable(t); len(variables) > 0 && g.OneIn(2) {
		return gen.Pick(g.Chooser, variables...).name
	}
	return g.literal(t)
}

func (g *generator) literal(t ast.Type) string {
	switch t {
	case ast.BoolType:
		return strconv.FormatBool(g.OneIn(2))
	case ast.CharType:
		return "'" + gen.Pick(g.Chooser, "a", "a", "b", "A", "0", " ", `\`, `"`) + "'"
	case ast.StringType:
		return `"` + strings.Join(gen.Several(g.Chooser, 0, 3, g.stringPiece), "") + `"`
	default:
		return g.integer()
	}
}

func (g *generator) integer() string {
	switch {
	case g.Uses("large integers") && g.OneIn(10):
		return gen.Pick(g.Chooser, "2147483647", "(-2147483648)", "65536", "46341", "1000000007", "010")
	case g.OneIn(6):
		return fmt.Sprintf("(-%d)", g.Natural())
	}
	return strconv.Itoa(g.Natural())
}

func (g *generator) stringPiece() string {
	if g.Uses("escapes") && g.OneIn(4) {
		return gen.Pick(g.Chooser, `\n`, `\t`, `\\`, `\101`, "'", "{0}", "//")
	}
	return gen.Pick(g.Chooser, "a", "to", "Be", " ", "7")
}

func (g *generator) assignment(t ast.Type) string {
	x := gen.Pick(g.Chooser, g.assignable(t)...)
	return "(" + x.name + " = " + g.operand("both sides of = have one type", t) + ")"
}

func (g *generator) blockValue(t ast.Type) string {
	return g.block(func() []string {
		statements := append(gen.Several(g.Chooser, 0, 2, g.statementOrDeclaration), g.expr(t))
		if g.Uses("a block ends in a declaration") && g.OneIn(6) {
			return append(statements, g.someType().String()+" "+g.Name("unused"))
		}
		return statements
	})
}

func (g *generator) ifValue(t ast.Type) string {
	return g.scoped(func() string {
		return fmt.Sprintf("(if (%s) %s else %s)", g.condition("the condition of an if is bool"), g.expr(t), g.expr(t))
	})
}

func infix(left, operator, right string) string {
	return "(" + left + " " + operator + " " + right + ")"
}

// binary applies one of some operators to two operands of a type.
func (g *generator) binary(premise string, t ast.Type, operators ...string) string {
	return infix(g.operand(premise, t), g.Among(operators...), g.operand(premise, t))
}

func (g *generator) arithmetic() string {
	return g.binary("arithmetic is on ints", ast.IntType, "+", "-", "*")
}

func (g *generator) comparison() string {
	return g.binary("only ints are ordered", ast.IntType, "<", ">", "<=", ">=")
}

func (g *generator) equality() string {
	t := gen.Pick(g.Chooser, ast.IntType, ast.IntType, ast.BoolType, ast.CharType)
	return infix(g.expr(t), g.Among("==", "!="), g.operand("both sides of == have one type", t))
}

// division has a constant divisor, or else tests it first.
func (g *generator) division() string {
	dividend := func() string { return g.operand("arithmetic is on ints", ast.IntType) }
	if !g.Uses("condition variables") || !g.Allows("zero is tested") || !g.OneIn(3) {
		return infix(dividend(), "/", gen.Pick(g.Chooser, "1", "2", "2", "3", "7", "-2", "-3"))
	}
	return g.scoped(func() string {
		divisor := g.Name("x")
		test := braces(g.declare(divisor, ast.IntType, dividend), divisor+" != 0")
		return fmt.Sprintf("(if (%s) %s / %s else 0)", test, dividend(), divisor)
	})
}

func (g *generator) sign() string {
	return "(" + g.Among("-", "-", "+") + g.operand("only an int takes a sign", ast.IntType) + ")"
}

func (g *generator) not() string {
	return "(" + gen.Pick(g.Chooser, "!", "!", "!!") + g.operand("the operand of ! is bool", ast.BoolType) + ")"
}

// logic lets the right operand have effects only after a left one that does not decide the result.
func (g *generator) logic() string {
	const premise = "&& and || are on bools"
	operator := g.Among("&&", "||")
	if !g.pure && g.OneIn(4) {
		return infix(fmt.Sprintf("write(%t)", operator == "&&"), operator, g.operand(premise, ast.BoolType))
	}
	left := g.operand(premise, ast.BoolType)
	defer func(outer bool) { g.pure = outer }(g.pure)
	g.pure = true
	return infix(left, operator, g.operand(premise, ast.BoolType))
}

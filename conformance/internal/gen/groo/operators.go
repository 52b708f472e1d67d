package groo

import (
	"github.com/sem-lang/sem/conformance/internal/gen"
	ast "github.com/sem-lang/sem/syntax/groo"
	check "github.com/sem-lang/sem/types/groo"
)

// operators lists the operations that give a type. They keep an int well inside 32 bits.
func (g *generator) operators(want check.Type) []gen.Form[phrase] {
	option := func(feature string, weight int, build func() ast.Expr) gen.Form[phrase] {
		return gen.Option(feature, weight, func() phrase { return phrase{build(), want} })
	}
	if !g.Allows("operators") {
		return nil
	}
	switch want {
	case check.Int:
		return []gen.Form[phrase]{
			option("", 4, func() ast.Expr { return g.binary(want, "+", "-") }),
			option("arithmetic", 1, func() ast.Expr { return binary(g.binary(want, "*"), "%", numeral(1000)) }).
				If(g.Allows("rounding")),
			option("arithmetic", 2, g.division).If(g.Allows("rounding")),
			option("shifts", 1, g.shift),
			option("", 1, func() ast.Expr { return g.unary(want, "-") }).If(g.Allows("unary")),
			option("effects", 3, g.logged),
			option("effects", 1, func() ast.Expr { return assign(g.loggedMember("total"), g.logged()) }),
			option("effects", 1, func() ast.Expr { return call(g.loggedMember("minus"), g.logged(), g.logged()) }),
		}
	case check.Float:
		return []gen.Form[phrase]{
			option("", 4, func() ast.Expr { return g.binary(want, "+", "-", "*") }),
			option("", 1, func() ast.Expr { return binary(g.expr(want).Expr, "/", &ast.Float{Digits: "4.0"}) }),
			option("", 1, func() ast.Expr { return g.unary(want, "-") }).If(g.Allows("unary")),
		}
	case check.Bool:
		return []gen.Form[phrase]{
			option("", 5, g.ordering),
			option("", 4, g.equality),
			option("effects", 2, func() ast.Expr { return binary(g.logged(), "<", numeral(g.Natural())) }),
			option("logic", 3, func() ast.Expr { return g.binary(want, "and", "&&", "or", "||") }),
			option("logic", 1, func() ast.Expr { return g.unary(want, "not", "!") }).If(g.Allows("unary")),
		}
	case check.String:
		return []gen.Form[phrase]{option("string operators", 3, func() ast.Expr { return g.binary(want, "+") })}
	}
	return nil
}

func (g *generator) binary(operands check.Type, operators ...string) ast.Expr {
	return binary(g.expr(operands).Expr, g.Among(operators...), g.operand("the operands have one type", operands).Expr)
}

func (g *generator) unary(operand check.Type, operators ...string) ast.Expr {
	return unary(g.Among(operators...), g.expr(operand).Expr)
}

// signed is often negative, which shows how an operator rounds.
func (g *generator) signed(e ast.Expr) ast.Expr {
	if g.OneIn(3) {
		return unary("-", e)
	}
	return e
}

func (g *generator) division() ast.Expr {
	return binary(g.signed(g.expr(check.Int).Expr), g.Among("/", "%"), g.signed(numeral(g.Between(1, 7))))
}

func (g *generator) shift() ast.Expr {
	if g.OneIn(2) {
		return binary(g.signed(g.expr(check.Int).Expr), ">>", numeral(g.Below(5)))
	}
	return binary(binary(g.expr(check.Int).Expr, "%", numeral(100)), "<<", numeral(g.Below(5)))
}

func (g *generator) logged() ast.Expr { return g.log("note", g.expr(check.Int).Expr) }

func (g *generator) ordering() ast.Expr {
	operands := check.Int
	if g.Uses("floats") && g.OneIn(4) {
		operands = check.Float
	}
	if g.Breaks("the operands suit a binary operator") {
		operands = check.String
	}
	return g.binary(operands, "<", "<=", ">", ">=")
}

// equality asks for the right operand at the type that the left turned out to have, so that one conforms to the other.
func (g *generator) equality() ast.Expr {
	operands := g.someType()
	open := operands == check.String && !g.Allows("string operators") ||
		printers[operands] == "" && !g.Allows("identity")
	if open || !g.canWrite(operands) {
		operands = check.Int
	}
	left := g.expr(operands)
	return binary(left.Expr, g.Among("==", "!="), g.operand("compared values have one type", left.static).Expr)
}

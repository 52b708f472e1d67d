package cool

import (
	"fmt"
	"strconv"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// operators returns the forms that only a basic type has.
func (g *generator) operators(t *class) []gen.Form[string] {
	switch t {
	case g.integer:
		return []gen.Form[string]{
			gen.Option("", 6, g.arithmetic).If(g.Allows("arithmetic")),
			gen.Option("division", 2, g.division),
			gen.Option("negation", 2, func() string { return "(~" + g.operand("~ takes an Int", g.integer) + ")" }),
			gen.Option("strings", 1, func() string { return g.expr(g.text) + ".length()" }).If(g.Allows("length")),
		}
	case g.boolean:
		return []gen.Form[string]{
			gen.Option("", 6, g.comparison).If(g.Allows("comparison")),
			gen.Option("equality", 6, g.equality),
			gen.Option("not", 2, func() string { return "(not " + g.operand("not takes a Bool", g.boolean) + ")" }),
			gen.Option("isvoid", 3, func() string { return "(isvoid " + g.perhapsVoid() + ")" }),
		}
	case g.text:
		return []gen.Form[string]{
			gen.Option("strings", 4, func() string { return g.expr(g.text) + ".concat(" + g.expr(g.text) + ")" }).
				If(g.Allows("concat")),
			gen.Option("strings", 3, g.substring).If(g.Allows("substr") && g.Allows("concat")),
			gen.Option("", 2, func() string { return g.expr(g.typeOrSelf()) + ".type_name()" }),
		}
	}
	return nil
}

func (g *generator) binary(premise string, operators ...string) string {
	return fmt.Sprintf("(%s %s %s)", g.operand(premise, g.integer), g.Among(operators...),
		g.operand(premise, g.integer))
}

func (g *generator) arithmetic() string { return g.binary("arithmetic takes Ints", "+", "-", "*") }

func (g *generator) comparison() string {
	if g.isVirginia && g.OneIn(2) {
		return g.relation(g.Among("<", "<="))
	}
	return g.binary("a comparison takes Ints", "<", "<=")
}

func (g *generator) division() string {
	sign := func() string { return gen.Pick(g.Chooser, "", "", "~") }
	divisor := sign() + strconv.Itoa(g.Between(1, 7))
	if divisor == "~1" && !g.Allows("division by -1") {
		divisor = "~2"
	}
	return fmt.Sprintf("(%s%s / %s)", sign(), g.expr(g.integer), divisor)
}

func (g *generator) substring() string {
	start := g.Below(4)
	return fmt.Sprintf(`%s.concat("xyz").substr(%d, %d)`, g.expr(g.text), start, g.Below(4-start))
}

func (g *generator) equality() string { return g.relation("=") }

// relation compares values of one type, sometimes through variables of type Object, where contents still count.
func (g *generator) relation(operator string) string {
	t := g.someType()
	if g.isBasic(t) && g.Breaks("a basic value is compared with its like") {
		return fmt.Sprintf("(%s %s %s)", g.expr(t), operator, g.misfit(t))
	}
	left, right := g.expr(t), g.expr(t)
	if t != g.object && (!g.OneIn(4) || !g.Allows("let")) {
		return fmt.Sprintf("(%s %s %s)", left, operator, right)
	}
	x, y := g.Name("x"), g.Name("x")
	right = gen.Pick(g.Chooser, right, right, x, x+".copy()")
	return fmt.Sprintf("(let %s : Object <- %s, %s : Object <- %s in %s %s %s)", x, left, y, right, x, operator, y)
}

func (g *generator) perhapsVoid() string {
	if variables := g.variables(func(v variable) bool { return v.mayBeVoid }); len(variables) > 0 && !g.OneIn(3) {
		return gen.Pick(g.Chooser, variables...).name
	}
	return gen.Choose(g.Chooser, func() string { return g.atom(g.someType()) }, gen.Option("while", 1, g.loop))
}

package o

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// exactly writes an expression whose static type is t itself, which is what overloading goes by.
func (g *generator) exactly(t *class) string {
	if t == integer {
		return g.sum()
	}
	plain := func() string {
		if len(ofType(g.references(), t)) > 0 {
			return g.reference(t)
		}
		return g.instantiation(t)
	}
	callees := g.calleesGiving(t)
	return gen.Choose(g.Chooser, plain,
		gen.Option("", 5, plain),
		gen.Option("", 3, func() string { return g.instantiation(t) }),
		gen.Option("calls", 3, func() string { return g.call(gen.Pick(g.Chooser, callees...)) }).If(len(callees) > 0),
		gen.Option("wrapped objects", 1, func() string {
			return fmt.Sprintf(gen.Pick(g.Chooser, "(%s)", "+(%s)"), g.exactly(t))
		}),
	)
}

func (g *generator) reference(t *class) string {
	name := gen.Pick(g.Chooser, ofType(g.references(), t)...).name
	switch object, _, isField := strings.Cut(name, "."); {
	case isField && g.Breaks("a field exists"):
		return object + ".missing"
	case g.Breaks("a variable is declared"):
		return "missing"
	}
	return name
}

// operand writes an integer at a place where a premise demands one.
func (g *generator) operand(premise string, write func() string) string {
	if len(g.known) > 0 && g.Breaks(premise) {
		return g.misfit(integer)
	}
	return write()
}

func (g *generator) sum() string {
	term := func() string { return g.operand("a term is an INT", g.term) }
	chain := func() string {
		return term() + sequence(gen.Several(g.Chooser, 1, 2, func() string {
			return " " + g.Among("+", "-") + " " + term()
		})...)
	}
	return gen.Choose(g.Chooser, g.atom,
		gen.Option("", 6, g.term),
		gen.Option("", 4, chain),
		gen.Option("signs", 1, func() string { return "-" + term() }),
		gen.Option("signs", 1, func() string { return gen.Pick(g.Chooser, "-", "-", "+") + chain() }),
	)
}

func (g *generator) term() string {
	factor := func() string { return g.operand("a factor is an INT", g.factor) }
	return gen.Choose(g.Chooser, g.atom,
		gen.Option("", 6, g.factor),
		gen.Option("multiplication", 2, func() string { return factor() + " * " + factor() }),
		gen.Option("division", 2, g.quotient),
	)
}

// quotient divides exactly or by like signs, where rounding down and truncation agree.
func (g *generator) quotient() string {
	dividend, divisor := g.Below(100), g.Between(1, 9)
	switch g.Below(5) {
	case 0:
		return fmt.Sprintf("(-%d) / (-%d)", dividend, divisor)
	case 1:
		return fmt.Sprintf("%s * %d / (-%d)", g.factor(), divisor*g.Between(1, 3), divisor)
	case 2:
		return fmt.Sprintf("%d / %d %s %d", dividend, divisor, gen.Pick(g.Chooser, "*", "/"), g.Between(1, 4))
	}
	return fmt.Sprintf("(%s * %[1]s + %d) / %d", g.atom(), dividend, divisor)
}

func (g *generator) factor() string {
	callees := g.calleesGiving(integer)
	return gen.Choose(g.Chooser, g.atom,
		gen.Option("", 2, g.atom),
		gen.Option("", 4, func() string { return g.call(gen.Pick(g.Chooser, callees...)) }).If(len(callees) > 0),
		gen.Option("", 2, func() string { return "(" + g.sum() + ")" }),
	)
}

// atom writes an integer that has no effects.
func (g *generator) atom() string {
	switch {
	case len(ofType(g.references(), integer)) > 0 && g.OneIn(2):
		return g.reference(integer)
	case g.Uses("large integers") && g.OneIn(25):
		return gen.Pick(g.Chooser, "2147483647", "4294967296", "9223372036854775807", "100000000000000000000")
	case g.OneIn(40):
		return "0" + strconv.Itoa(g.Natural())
	}
	return strconv.Itoa(g.Natural())
}

// condition often has equal sides, which tell one relation from another.
func (g *generator) condition() string {
	negations := ""
	if g.Allows("NOT") {
		negations = strings.Repeat("NOT ", gen.Pick(g.Chooser, 0, 0, 0, 1, 1, 2))
	}
	relation := g.Among("=", "<", ">")
	if g.OneIn(3) {
		side := g.atom()
		return sequence(negations, side, relation, side)
	}
	return sequence(negations, g.operand("the left side of a comparison is an INT", g.sum),
		relation, g.operand("the right side of a comparison is an INT", g.sum))
}

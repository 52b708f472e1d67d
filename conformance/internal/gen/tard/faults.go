package tard

import (
	"fmt"

	"github.com/sem-lang/sem/conformance/internal/gen"
	ast "github.com/sem-lang/sem/syntax/tard"
)

// operand is expr at a place where a premise demands the type.
func (g *generator) operand(premise string, t ast.Type) string {
	if g.Breaks(premise) {
		return g.misfit(t)
	}
	return g.expr(t)
}

// misfit writes an expression whose type is not t.
func (g *generator) misfit(t ast.Type) string {
	if g.OneIn(3) {
		return g.voidLike(t)
	}
	return g.literal(g.otherThan(t))
}

func (g *generator) otherThan(t ast.Type) ast.Type {
	types := []ast.Type{ast.IntType, ast.BoolType, ast.CharType, ast.StringType}
	return gen.Pick(g.Chooser, gen.Where(types, func(other ast.Type) bool { return other != t })...)
}

// voidLike writes a void expression that a careless checker would give the type t.
func (g *generator) voidLike(t ast.Type) string {
	e := g.literal(t)
	return gen.Pick(g.Chooser,
		fmt.Sprintf("write(%s, %[1]s)", e),
		fmt.Sprintf("{%s v; read(v, v);}", t),
		fmt.Sprintf("{%s v;}", t),
		fmt.Sprintf("(if (true) %s)", e),
		fmt.Sprintf("(if (true) %s else %s)", e, g.literal(g.otherThan(t))),
		fmt.Sprintf("(while (false) %s)", e),
	)
}

func (g *generator) mainHeading() string {
	if g.Breaks("there is a main") {
		return "void start()"
	}
	if g.Breaks("main is void") {
		return "int main() {0;} void start()"
	}
	return "void main()"
}

// illFormedFunctions returns nothing, unless it is to break a premise.
func (g *generator) illFormedFunctions() []string {
	switch {
	case g.Breaks("there is one main"):
		return []string{"void main() {}"}
	case g.Breaks("functions have distinct names"):
		return []string{"void twin() {}", "int twin() {0;}"}
	}
	return nil
}

// illFormedDeclaration returns nothing, unless it is to break a premise after the declaration of a name.
func (g *generator) illFormedDeclaration(name string) string {
	switch {
	case g.Breaks("a block declares a name once"):
		return fmt.Sprintf("; %s %s", g.scope[len(g.scope)-1].declared, name)
	case g.Breaks("a variable is not void"):
		return "; void v"
	}
	return ""
}

// illFormedStatement returns nothing, unless it is to break a premise.
func (g *generator) illFormedStatement() string {
	switch {
	case g.Breaks("what is written is not void"):
		return "write(" + gen.Pick(g.Chooser, "", "0, ") + g.voidLike(g.someType()) + ")"
	case g.Breaks("== is on ints, bools and chars"):
		return gen.Pick(g.Chooser, `write("a" == "a")`, `write("a" != "b")`, "write({} == {})")
	case g.Breaks("a variable is declared"):
		return gen.Pick(g.Chooser, "{missing; 0;}", "{missing = 0; 0;}", "{if (false) read(missing);}")
	case g.Breaks("a variable is in scope"):
		return gen.Pick(g.Chooser,
			"{v = 0; int v;}", "{{int v;}; v = 0;}", "(if (true) {int v;} else v = 0)",
			"{if ({int v; true;}) {}; v = 0;}", "{while ({int v; false;}) {}; v = 0;}")
	}
	return ""
}

// failure returns nothing, unless it is to cause a run-time error.
func (g *generator) failure() []string {
	switch {
	case g.Fails("division by zero"):
		return []string{"write(" + g.atom(ast.IntType) + " / 0)"}
	case g.Fails("division by zero, with the result unused"):
		return []string{g.atom(ast.IntType) + " / 0"}
	case g.Fails("the least int divided by -1"):
		return []string{"write(-2147483648 / -1)"}
	}
	return nil
}

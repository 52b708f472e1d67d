package literal

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
)

// agreeOnTard compares the two runs of a program, which must be well typed.
func agreeOnTard(t *testing.T, text, input string) {
	t.Helper()
	c := &conformance.Case{Program: sem.Source{Name: text, Text: []byte(text)}, Language: "tard", Input: input}
	outcome, err := sem.CheckContext(t.Context(), []sem.Source{c.Program}, c.Options())
	if err != nil || outcome.Status != sem.OK {
		t.Fatal(text, outcome, err)
	}
	agree(t, definitions()["tard"], c)
}

// A tangle writes int expressions that declare and use x and y wherever they can. Both must be in scope.
type tangle struct {
	*rand.Rand
	literals int
}

func (g *tangle) name() string { return []string{"x", "y"}[g.IntN(2)] }

func (g *tangle) expression(depth int) string {
	if depth == 0 {
		g.literals++
		return []string{fmt.Sprint(g.literals), "write(" + g.name() + ")"}[g.IntN(2)]
	}
	part := func() string { return g.expression(g.IntN(depth)) }
	switch x := g.name(); g.IntN(8) {
	case 0:
		return fmt.Sprintf("(%s + %s)", part(), part())
	case 1:
		return fmt.Sprintf("(%s = %s)", x, part())
	case 2:
		return fmt.Sprintf("{ write(%s, %s); %s; }", part(), part(), part())
	case 3:
		return fmt.Sprintf("(if (%s < %s) %s else %s)", part(), part(), part(), part())
	case 4:
		return fmt.Sprintf("{ while ({ %s; int %s; false; }) %s; 0; }", part(), x, part())
	default:
		return fmt.Sprintf("{ %s; int %s; %[2]s = %s; }", part(), x, part())
	}
}

// The checker keeps lingering variables on a stack, while the rules work them out from the phrases. Programs that are
// generated to be well typed seldom make the two choose between variables of one name.
func TestTextAgreesWithFunctionsOnTardScopes(t *testing.T) {
	g := &tangle{Rand: rand.New(rand.NewPCG(1, 1))}
	for range 2 * *programs {
		const program = "void main() { int x; if ({ int y; y = 1; } < %s + %s) %s else %s; }"
		text := fmt.Sprintf(program, g.expression(4), g.expression(3), g.expression(2), g.expression(2))
		agreeOnTard(t, text, "")
	}
}

func TestTextAgreesWithFunctionsOnTardInput(t *testing.T) {
	lines := strings.Split("0|-1| +65\t|7\r\r|\v7|1_0|0x1|-|55296|2147483648|true| true|é|😀|\xff|\x00| |", "|")
	for _, declared := range []string{"int", "bool", "char", "string"} {
		for _, line := range lines {
			agreeOnTard(t, "void main() { "+declared+" x; write(read(x)); }", line+"\n")
		}
	}
}

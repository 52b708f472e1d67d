package groo_test

import (
	"fmt"
	"strings"
	"testing"

	desugar "github.com/sem-lang/sem/desugar/groo"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/syntax/syntaxtest"
	"github.com/sem-lang/sem/types"
	"github.com/sem-lang/sem/types/groo"
)

func diagnose(t *testing.T, text string) source.Diagnostics {
	program := syntaxtest.Parser[*ast.Program](ast.Parse).MustParse(t, text+"\nclass MainClass:\n int main(): return 0")
	_, diagnostics := groo.Check(desugar.Desugar(program), types.Watchers{})
	return diagnostics
}

const inMethod = "class A:\n void f():\n  "

func TestMessages(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{
			Name: "near spellings",
			Text: "enum Colour:\n Green\nclass A:\n int count\n strng f():\n  cuont = A().cont + Colour.Gren\n" +
				"  return true",
			Want: []string{
				"5:2: there is no type named strng; did you mean string?",
				"6:3: nothing named cuont is in scope; did you mean count?",
				"6:15: A has no member named cont; did you mean count?",
				"6:29: Colour has no label named Gren; did you mean Green?",
				"7:10: nothing named true is in scope; the truth values are True and False",
			},
		},
		{
			Name: "an operator keeps its spelling",
			Text: inMethod + "printb(not 1 or 2 and True)",
			Want: []string{
				"3:14: the operand of not must be bool, not int",
				"3:21: the operands of and must both be bool, not int and bool",
			},
		},
		{
			Name: "function types read as they are written",
			Text: "class A:\n (int -> int) -> (int, bool) -> void -> A f = 1",
			Want: []string{"2:47: int does not conform to (int -> int) -> (int, bool) -> void -> A, the type of f"},
		},
		{
			Name: "an unknown type causes no further errors",
			Text: "class A:\n Nope x\n Nope f(Nope y):\n  x = -y.g(1) + 2\n  if x: return",
			Want: []string{
				"2:2: there is no type named Nope",
				"3:2: there is no type named Nope",
				"3:9: there is no type named Nope",
			},
		},
		{
			Name: "an unknown parent causes no further errors",
			Text: "class A extends Nope:\n MainClass f():\n  inherited(A().too)\n  return A()",
			Want: []string{"1:17: there is no class named Nope"},
		},
		{
			Name: "inference reports an error once",
			Text: inMethod + "var x, y\n  x = y\n  y = nope\n  printi(x)",
			Want: []string{"5:7: nothing named nope is in scope"},
		},
		{
			Name: "inference follows later assignments",
			Text: inMethod + "var x, y\n  prints(x)\n  x = y\n  y = x\n  y = 1",
			Want: []string{"4:10: int does not conform to string, the type of parameter 1 of prints"},
		},
		{
			Name: "inference gives up",
			Text: inMethod + backwardChain(51),
			Want: []string{"4:3: the type of x1 waits on more than 50 later assignments; give it an initialiser"},
		},
		{
			Name: "warnings",
			Text: inMethod + "var x\n  x.g()\n  return\n  f()\n  f()",
			Want: []string{
				"4:3: x is never assigned to, so reading it will fail",
				"6:3: this statement follows a return, so it can never run",
			},
		},
	}, diagnose)
}

// backwardChain assigns each variable from the next, so that only the last has a type at first.
func backwardChain(length int) string {
	var declarations, assignments strings.Builder
	for i := 1; i < length; i++ {
		fmt.Fprintf(&declarations, "x%d, ", i)
		fmt.Fprintf(&assignments, "\n  x%d = x%d", i, i+1)
	}
	return fmt.Sprintf("var %sx%d%s\n  x%[2]d = 0", &declarations, length, &assignments)
}

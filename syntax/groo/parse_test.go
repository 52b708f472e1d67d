package groo_test

import (
	"testing"

	"github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/syntax/syntaxtest"
)

var parser = syntaxtest.Parser[*groo.Program](groo.Parse)

const inMethod = "class A:\n  void f():\n    "

func TestSyntaxErrors(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{Name: "empty", Text: "# nothing\n", Want: []string{"1:1: the file is empty: it holds no program text"}},
		{
			Name: "missing operand", Text: inMethod + "x = 1 +\n    y",
			Want: []string{"3:12: expected an expression, but found the end of the line"},
		},
		{
			Name: "unclosed parenthesis", Text: inMethod + "f(1\n    y",
			Want: []string{"3:8: expected '(', ',', ')' or '=', but found the end of the line"},
		},
		{
			Name: "indented first line", Text: "  class A:\n    int n",
			Want: []string{"1:1: expected 'class' or 'enum', but found deeper indentation"},
		},
		{
			Name: "misspelt keyword", Text: "class A extend B:\n  int n",
			Want: []string{"1:9: expected 'extends' or ':', but found 'extend'; did you mean extends?"},
		},
		{
			Name: "parent in parentheses", Text: "class A(B):\n  int n",
			Want: []string{"1:8: expected 'extends' or ':', but found '('; inheritance is written class B extends A"},
		},
		{
			Name: "typed variable", Text: inMethod + "int n = 1",
			Want: []string{
				"3:9: expected '(', '=' or the end of the line, but found 'n'; " +
					"a variable is declared with var, and with no type",
			},
		},
		{
			Name: "empty parameter type", Text: "class A:\n  () -> int f",
			Want: []string{
				"2:4: expected '(' or a name, but found ')'; " +
					"the type of a function with no parameters is written void -> T",
			},
		},
		{
			Name: "else if", Text: inMethod + "if a: b\n    else if c: d",
			Want: []string{"4:10: expected ':', but found 'if'; a further test goes in an if statement after else:"},
		},
		{
			Name: "every target is checked", Text: inMethod + "a + b = 1\n    (a) = 2",
			Want: []string{
				"3:5: only a variable or a field can be assigned to; equality is written ==",
				"4:5: only a variable or a field can be assigned to; equality is written ==",
			},
		},
		{
			Name: "resumes at each member and declaration",
			Text: "class A:\n  int f():\n    return *\n    return *\n  int ok\n  int n = ,\n" +
				"enum E:\n  1\nclass B extends:\n  int n",
			Want: []string{
				"3:12: expected the end of the line or an expression, but found '*'",
				"6:11: expected an expression, but found ','",
				"8:3: expected a name, but found '1'",
				"9:16: expected a name, but found ':'",
			},
		},
		{
			Name: "a body that is not indented is one error", Text: "class A:\n  int f():\n  g()\n  return 1\n  int n",
			Want: []string{"3:3: expected deeper indentation, but found 'g'"},
		},
		{
			Name: "a stray depth is one error",
			Text: "class A:\n    int f():\n        g()\n      g()\n      g()\n    int n",
			Want: []string{"4:1: this line's indentation matches that of no enclosing block"},
		},
	}, func(_ *testing.T, text string) source.Diagnostics { return parser.Diagnose(text) })
}

func TestNesting(t *testing.T) {
	nest := func(open, closing string) syntaxtest.Nest {
		return syntaxtest.Nest{Before: inMethod, Open: open, Middle: "x", Close: closing}
	}
	parser.CheckNesting(t, nest("(", ")"), nest("-", ""), nest("not ", ""), nest("x=", ""),
		nest("1+", ""), nest("", ".f"), nest("", "()"),
		nest("if x:", ""), nest("x==!", ""),
		syntaxtest.Nest{Before: "class A:\n  ", Open: "t->", Middle: "t f"})
}

func TestLongListsAreNotDeep(t *testing.T) {
	for _, item := range []string{"not x and ", "-1 + ", "x\n    "} {
		parser.MustParse(t, syntaxtest.Nest{Before: inMethod, Open: item, Middle: "x"}.Text(11_000))
	}
}

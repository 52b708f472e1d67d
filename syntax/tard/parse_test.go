package tard_test

import (
	"testing"

	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/syntax/syntaxtest"
	"github.com/sem-lang/sem/syntax/tard"
)

var parser = syntaxtest.Parser[*tard.Program](tard.Parse)

func TestErrorsInStatements(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{Name: "comments", Text: "// it's one\n1; /* \" */ 2;", Want: []string{"2:1: Tard has no comments"}},
		{
			Name: "remainder", Text: "7 % 2;",
			Want: []string{"2:3: Tard has no % operator; the remainder of a / b is a - a / b * b"},
		},
		{
			Name: "not ASCII", Text: `"é";`,
			Want: []string{"2:1: Tard programs are written in ASCII, so this literal cannot hold U+00E9 'é'"},
		},
		{
			Name: "escape", Text: `'\n';`,
			Want: []string{
				"2:1: a character literal is exactly one character other than ' between single quotes, " +
					"and has no escapes",
			},
		},
		{Name: "missing operand", Text: "1 + ;", Want: []string{"2:5: expected an expression, but found ';'"}},
		{
			Name: "initialiser", Text: "int n = 1;",
			Want: []string{
				"2:7: expected ';', but found '='; " +
					"a declaration has no initialiser, so assign in a statement of its own",
			},
		},
		{
			Name: "compound left side", Text: "a + b = 1;",
			Want: []string{"2:7: expected ';', but found '='; the left side of an assignment must be a single name"},
		},
		{
			Name: "chain", Text: "a && b && c;",
			Want: []string{
				"2:8: expected ';', but found '&&'; &&, || and the comparisons do not chain, so use parentheses",
			},
		},
		{
			Name: "two signs", Text: "- -1;",
			Want: []string{
				"2:3: expected a value, but found '-'; an operand takes one sign, before any !, so use parentheses",
			},
		},
		{
			Name: "misspelt write", Text: "wirte(1);",
			Want: []string{"2:6: expected ';', but found '('; did you mean write?"},
		},
		{
			Name: "misspelt type", Text: "strng s;",
			Want: []string{"2:7: expected ';', but found 's'; did you mean string?"},
		},
		{
			Name: "reserved", Text: "int call;",
			Want: []string{"2:5: expected a name, but found 'call'; call is reserved, though it has no meaning"},
		},
		{
			Name: "after a block", Text: "{} 1;",
			Want: []string{"2:4: expected ';', but found '1'; a statement ends with ; even after a block"},
		},
		{
			Name: "a for loop is one error", Text: "for (i = 0; i < 3; i = i + 1) { 1; };",
			Want: []string{"2:5: expected ';', but found '('; the only loop is while"},
		},
		{
			Name: "a missing brace is one error", Text: "if (a) 1; 2; };\n3;",
			Want: []string{"2:15: expected a type, but found ';'; there is no ; after a function"},
		},
		{
			Name: "resumes at each statement",
			Text: "(1;\n// remark\nif (a) if (b) {\n1 2;\n3 *;\n} else {} else {};\n" +
				"write({ 1; ! ; 2; }, 3);\nif (a) 1; else 2;",
			Want: []string{
				"2:3: expected ')', but found ';'",
				"5:3: expected ';', but found '2'",
				"6:4: expected an expression, but found ';'",
				"8:14: expected a value, but found ';'",
				"9:11: expected '}' or a statement, but found 'else'; there is no ; before else",
			},
		},
	}, func(_ *testing.T, text string) source.Diagnostics {
		return parser.Diagnose("void main() {\n" + text + "\n}")
	})
}

func TestErrorsInFunctions(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{Name: "no type", Text: "main() {}", Want: []string{"1:1: expected a type, but found 'main'"}},
		{
			Name: "cut short", Text: "void main() { 1;",
			Want: []string{"1:17: expected '}' or a statement, but found the end of the file"},
		},
		{
			Name: "resumes at each function", Text: "int f(int n) { n; }\nvoid main() { f(); }",
			Want: []string{
				"1:7: expected ')', but found 'int'; a function has no parameters",
				"2:16: expected ';', but found '('; functions cannot be called",
			},
		},
		{
			Name: "a function left open is one error", Text: "void f() { 1;\nvoid main() { 2; 3; }",
			Want: []string{
				"2:10: expected ';', but found '('; a function cannot be defined inside another; is a } missing?",
			},
		},
	}, func(_ *testing.T, text string) source.Diagnostics { return parser.Diagnose(text) })
}

func TestNesting(t *testing.T) {
	nest := func(open, closing string) syntaxtest.Nest {
		return syntaxtest.Nest{Before: "void main() { ", Open: open, Middle: "1", Close: closing, After: "; }"}
	}
	parser.CheckNesting(t, nest("(", ")"), nest("{", ";}"), nest("!", ""), nest("x=", ""), nest("1+", ""),
		nest("write(1,", ")"), nest("if(1)1 else ", ""), nest("while(1)", ""))
}

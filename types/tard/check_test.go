package tard_test

import (
	"testing"

	desugar "github.com/sem-lang/sem/desugar/tard"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/syntax/syntaxtest"
	ast "github.com/sem-lang/sem/syntax/tard"
	"github.com/sem-lang/sem/types"
	"github.com/sem-lang/sem/types/tard"
)

func diagnose(t *testing.T, text string) source.Diagnostics {
	program := syntaxtest.Parser[*ast.Program](ast.Parse).MustParse(t, text)
	_, diagnostics := tard.Check(desugar.Desugar(program), types.Watchers{})
	return diagnostics
}

func TestMessagesAboutExpressions(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{
			Name: "why a name is unknown",
			Text: "int count; cuont;\nTrue;\nlate; int late;\n{ int gone; }; gone;\nmain;",
			Want: []string{
				"2:12: there is no variable named cuont here; did you mean count?",
				"3:1: there is no variable named True here; did you mean true?",
				"4:1: there is no variable named late here; it is not declared until line 4",
				"5:16: there is no variable named gone here; the one declared on line 5 is out of scope",
				"6:1: there is no variable named main here; a function cannot be used in an expression",
			},
		},
		{
			Name: "why an expression is void",
			Text: "int n; n = if (true) 1;\n1 + if (true) 1 else 'a';\nwrite(write(1, 2));",
			Want: []string{
				"2:12: a value assigned to n must be int, not void; an if with no else is void",
				"3:5: an operand of + must be int, not void; this if is void because its branches are int and char",
				"4:7: a void expression has no value to write; a read or write has a value only if it has one argument",
			},
		},
		{
			Name: "one message for each operator", Text: "\"a\" + \"b\";\n1 == 'a';\n\"a\" == \"a\";",
			Want: []string{
				"2:5: the operands of + must be int, not string and string",
				"3:3: int cannot be compared with char",
				"4:5: == compares int, bool or char, not string",
			},
		},
		{
			Name: "no follow-on errors",
			Text: "void v; v = 1; write(v + 1);\nint n; bool n; n = true; n = 1;\nint m; m = if (v) v else 'a';",
			Want: []string{"2:1: the variable v cannot be void", "3:13: this block already declares n, on line 3"},
		},
	}, func(t *testing.T, text string) source.Diagnostics { return diagnose(t, "void main() {\n"+text+"\n}") })
}

func TestMessagesAboutFunctions(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{
			Name: "misspelt main",
			Text: "void Main() {}",
			Want: []string{"1:6: the program has no function named main; did you mean main for Main?"},
		},
		{
			Name: "main of another type",
			Text: "int main() {}",
			Want: []string{"1:5: main must have the type void, not int"},
		},
		{
			Name: "duplicate and mismatch", Text: "void main() {}\nint f() { true; }\nvoid f() {}",
			Want: []string{
				"2:5: f is declared int, but its block is bool", "3:6: there is already a function named f, on line 2",
			},
		},
	}, diagnose)
}

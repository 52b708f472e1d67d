package cool_test

import (
	"testing"

	"github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/syntax/syntaxtest"
)

var parser = syntaxtest.Parser[*cool.Program](func(file *source.File) (*cool.Program, source.Diagnostics) {
	return cool.Parse(file)
})

func TestSyntaxErrors(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{Name: "empty", Text: "-- nothing\n", Want: []string{"1:1: the file is empty: it holds no program text"}},
		{
			Name: "missing semicolon", Text: "class A { x : Int <- 1 };",
			Want: []string{"1:24: expected ';', but found '}'"},
		},
		{
			Name: "missing operand", Text: "class A { x : Int <- 1 + ; };",
			Want: []string{"1:26: expected an expression, but found ';'"},
		},
		{Name: "cut short", Text: "class A { }", Want: []string{"1:12: expected ';', but found the end of the file"}},
		{
			Name: "misspelt keyword", Text: "class A inherit B { };",
			Want: []string{"1:9: expected 'inherits' or '{', but found 'inherit'; did you mean inherits?"},
		},
		{
			Name: "small type", Text: "class A { x : int; };",
			Want: []string{"1:15: expected a type name, but found 'int'; a type name starts with a capital letter"},
		},
		{
			Name: "equals for assignment", Text: "class A { x : Int = 1; };",
			Want: []string{"1:19: expected ';' or '<-', but found '='; assignment is written <-"},
		},
		{
			Name: "curly quote", Text: "class A { x : String <- “a”; };",
			Want: []string{`1:25: “ is a curly quote (U+201C); type a straight " instead`},
		},
		{
			Name: "odd space", Text: "class\u00a0A { };",
			Want: []string{"1:6: U+00A0 is a non-breaking or other unusual space; type an ordinary space instead"},
		},
		{
			Name: "resumes at each member and class",
			Text: "class A {\n f() : Int { ( };\n x : Int <- ;\n ok() : Int { 1 };\n" +
				" g(a : Int) : Int { if 1 fi };\n};\nclass B inherits { };",
			Want: []string{
				"2:16: expected an expression, but found '}'",
				"3:13: expected an expression, but found ';'",
				"5:26: expected 'then', but found 'fi'",
				"7:18: expected a type name, but found '{'",
			},
		},
		{
			Name: "a missing brace is one error",
			Text: "class A {\n f() : Int { { 1; };\n g() : Int { 2 };\n};",
			Want: []string{"2:20: expected '}', but found ';'"},
		},
	}, func(_ *testing.T, text string) source.Diagnostics { return parser.Diagnose(text) })
}

func TestNesting(t *testing.T) {
	nest := func(open, closing string) syntaxtest.Nest {
		return syntaxtest.Nest{Before: "class A { x : Int <- ", Open: open, Middle: "1", Close: closing, After: "; };"}
	}
	parser.CheckNesting(t, nest("(", ")"), nest("{", ";}"), nest("~", ""), nest("x<-", ""),
		nest("1+", ""), nest("", ".f()"),
		nest("if 1 then 1 else ", " fi"), nest("let x:Int in ", ""))
}

func TestFilesAreOneProgram(t *testing.T) {
	program, diagnostics := cool.Parse(
		&source.File{Name: "a.cl", Text: "class A { };"},
		&source.File{Name: "empty.cl"},
		&source.File{Name: "b.cl", Text: "class B { };"},
	)
	if diagnostics != nil || len(program.Classes) != 2 || program.Classes[1].File.Name != "b.cl" {
		t.Errorf("got %+v, %v", program, diagnostics)
	}
}

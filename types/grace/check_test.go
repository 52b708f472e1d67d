package grace_test

import (
	"io/fs"
	"testing"

	desugar "github.com/sem-lang/sem/desugar/grace"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/syntax/syntaxtest"
	"github.com/sem-lang/sem/types"
	"github.com/sem-lang/sem/types/grace"
)

// smallLibrary has just enough for the messages.
type smallLibrary struct{}

func (smallLibrary) Standard() []*grace.Outline {
	return []*grace.Outline{
		{Name: "print(_)", Kind: grace.Method}, {Name: "helper", Kind: grace.Method, Confidential: true},
	}
}
func (smallLibrary) Values(string) []*grace.Outline {
	return []*grace.Outline{{Name: "asString", Kind: grace.Method}}
}
func (smallLibrary) Module(string) ([]*grace.Outline, *ast.Module, bool) { return nil, nil, false }
func (smallLibrary) Modules() []string                                   { return []string{"gUnit"} }
func (smallLibrary) Variadic(_, _ string) *grace.Outline                 { return nil }

func diagnose(t *testing.T, text string) source.Diagnostics {
	parser := syntaxtest.Parser[*ast.Module](func(file *source.File) (*ast.Module, source.Diagnostics) {
		return ast.Parse(file, ast.Current)
	})
	world := grace.World{Library: smallLibrary{}, Read: func(string) ([]byte, error) { return nil, fs.ErrNotExist }}
	_, diagnostics := grace.Check(desugar.Desugar(parser.MustParse(t, text)), world, types.Watchers{})
	diagnostics.Sort(nil)
	return diagnostics
}

func TestMessages(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{
			Name: "an empty program is legal, but suspect",
			Text: " \n",
			Want: []string{"1:1: the file is empty: it holds no program text"},
		},
		{
			Name: "near spellings",
			Text: "var total := 0\npirnt(totl)\ntotla := 1\nimport \"gunit\" as g",
			Want: []string{
				"2:1: there is no method pirnt(_); did you mean print(_)?",
				"2:7: there is no variable or method totl; did you mean total?",
				"3:1: there is no variable totla; did you mean total?",
				`4:8: there is no module "gunit" beside this file, on GRACE_MODULE_PATH or in the library; ` +
					`did you mean gUnit?`,
			},
		},
		{
			Name: "the wrong number of arguments",
			Text: "method move(x) to(y) { }\nmove(1, 2)\nprint",
			Want: []string{
				"2:1: there is no method move(_,_); did you mean move(_)to(_)?",
				"3:1: there is no variable or method print; did you mean print(_)?",
			},
		},
		{
			Name: "a part on a line of its own",
			Text: "if (true) then { }\nelse { }",
			Want: []string{
				"2:1: there is no method else(_); " +
					"if else continues the request above, put it on the line of the closing brace, or indent it",
			},
		},
		{
			Name: "habits from other languages",
			Text: "print(this)\nvar x is private",
			Want: []string{
				"1:7: there is no variable or method this; the current object is self",
				"2:10: private is not an annotation; did you mean confidential?",
			},
		},
		{
			Name: "the library's helpers are out of sight",
			Text: "helper\nprimitive.exit",
			Want: []string{
				"1:1: there is no variable or method helper", "2:1: there is no variable or method primitive",
			},
		},
		{
			Name: "an unknown parent causes no further errors",
			Text: "class a {\n  inherit nope alias b = c\n  method d is override { e := f }\n}\nclass g {\n" +
				"  inherit a exclude h\n  print(i)\n}",
			Want: []string{"2:11: there is no variable or method nope"},
		},
		{
			Name: "an unknown dialect causes no further errors",
			Text: "dialect \"nope\"\nsay(outer.word)",
			Want: []string{`1:9: there is no module "nope" beside this file, on GRACE_MODULE_PATH or in the library`},
		},
		{
			Name: "a var declared twice is one mistake",
			Text: "var x\nvar x",
			Want: []string{"2:5: x is already declared in this scope, on line 1"},
		},
		{
			Name: "a faulty trait is reported where it is declared, not where it is used",
			Text: "trait t { def x = 1 }\nobject { use t }",
			Want: []string{"1:11: a trait cannot have a field; a class can"},
		},
		{
			Name: "an ambiguity offers both readings",
			Text: "class a { def n = 1 }\nclass b(n) {\n  inherit a\n  print(n)\n}",
			Want: []string{
				"4:9: n is ambiguous: a parent provides it, and it is also declared on line 2; " +
					"write self.n or rename the parameter",
			},
		},
	}, diagnose)
}

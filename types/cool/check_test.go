package cool_test

import (
	"testing"

	desugar "github.com/sem-lang/sem/desugar/cool"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/syntax/syntaxtest"
	"github.com/sem-lang/sem/types"
	"github.com/sem-lang/sem/types/cool"
)

func diagnose(t *testing.T, text string) source.Diagnostics {
	parser := syntaxtest.Parser[*ast.Program](func(file *source.File) (*ast.Program, source.Diagnostics) {
		return ast.Parse(file)
	})
	program := parser.MustParse(t, text+"\nclass Main { main() : Int { 0 }; };")
	_, diagnostics := cool.Check(desugar.Desugar(program), types.Watchers{})
	return diagnostics
}

func TestMessages(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{
			Name: "near spellings",
			Text: "class A { count : Int;\nf() : Strng { cuont };\ng() : Int { \"\".lenght() }; };",
			Want: []string{
				"2:7: there is no class named Strng; did you mean String?",
				"2:15: there is no variable or attribute named cuont; did you mean count?",
				"3:16: String has no method named lenght; did you mean length?",
			},
		},
		{
			Name: "a method without its arguments",
			Text: "class A { f() : Int { f }; };",
			Want: []string{"1:23: there is no variable or attribute named f; to call the method, write f(…)"},
		},
		{
			Name: "output outside IO",
			Text: "class A { f() : Object { out_int(1) }; };",
			Want: []string{"1:26: A has no method named out_int; only a class that inherits from IO has it"},
		},
		{
			Name: "an unknown type causes no further errors",
			Text: "class A { x : Nope;\nf() : Int { { x <- 1; x.g(2) + (if x then x else 3 fi); } }; };",
			Want: []string{"1:15: there is no class named Nope"},
		},
		{
			Name: "an unknown parent causes no further errors",
			Text: "class A inherits Nope { f() : IO { { inherited; method(); self; } }; };",
			Want: []string{"1:18: there is no class named Nope"},
		},
		{
			Name: "a cycle is reported once, and the bodies are still checked",
			Text: "class A inherits B { f() : Int { 1 + true }; };\nclass B inherits C { };\nclass C inherits A { };",
			Want: []string{
				"1:18: A inherits from itself: A → B → C → A", "1:38: an operand of + must be Int, not Bool",
			},
		},
		{
			Name: "an override shows both signatures",
			Text: "class A { f(x : Int) : Int { x }; };\nclass B inherits A { f(x : Bool) : Int { 0 }; };",
			Want: []string{"2:22: f(Bool) : Int overrides A.f(Int) : Int, so it must have the same signature"},
		},
		{
			Name: "a large constant is a warning",
			Text: "class A { x : Int <- 2147483648; y : Int <- 2147483647; };",
			Want: []string{"1:22: this constant does not fit 32 bits, and wraps to -2147483648"},
		},
	}, diagnose)
}

package latex_test

import (
	"strings"
	"testing"

	_ "github.com/sem-lang/sem" // for its rules
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/latex"
)

func TestTypesetting(t *testing.T) {
	for _, test := range []struct {
		typeset    func(string) string
		text, want string
	}{
		{latex.Math, "σ′ᵢ₋₁", `{\sigma}_{i{-}1}^{\prime }`},
		{latex.Math, "SELF_TYPE_C", `\word{SELF\code{{\char95}}TYPE}_{C}`},
		{latex.Math, "x <- e", `x\ \code{<-}\ e`},
		{latex.Math, "e→x →s v", `e{\rightarrow}x\ {{\rightarrow}_{\word{s}}}\ v`},
		{latex.Math, "a is a class", `a\ \word{is}\ \word{a}\ \word{class}`},
		{latex.Math, "is-a(%v)ˡ", `\word{is-a}(\code{{\char37}}v)^{l}`},
		{latex.Code, `\input{x} 5%`, `\code{{\char92}input{\char123}x{\char125}\ 5{\char37}}`},
		{latex.Code, "é≤世\x00", `\code{\'{e}$\leq$\codepoint{4E16}\codepoint{0000}}`},
		{latex.Prose, "--all & e₁", `-{}-all \code{{\char38}} e$_{1}$`},
	} {
		if got := test.typeset(test.text); got != test.want {
			t.Errorf("%q: got %s, want %s", test.text, got, test.want)
		}
	}
}

func TestEverySymbolOfTheRulesIsKnown(t *testing.T) {
	for _, rule := range spec.Rules() {
		var document strings.Builder
		if err := latex.WriteRules(&document, "", []*spec.Rule{rule}); err != nil {
			t.Fatal(err)
		}
		if _, after, found := strings.Cut(document.String(), `\codepoint{`); found {
			t.Errorf("%s has U+%.4s, which symbols.go lacks", rule.Name(), after)
		}
	}
}

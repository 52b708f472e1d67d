package derivation_test

import (
	"io"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/derivation"
)

var everything = derivation.Blanks{Rules: true, Results: true}

// product has the value 391 in a store, in an environment and in its output, but not in its text.
const product = `class Main inherits IO {
  x : Int;
  main() : Object { out_int(let y : Int <- (x <- 17 * 23) in y) };
};`

func literalTrace(t *testing.T, program sem.Source, how sem.TraceOptions) string {
	t.Helper()
	var text strings.Builder
	if _, err := new(literal.Rules).Trace(t.Context(), &text, []sem.Source{program}, sem.Options{}, how); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestASheetHasNoAnswers(t *testing.T) {
	for _, how := range []sem.TraceOptions{{}, {Fragment: true}, {View: spec.View{Rule: "Assign", Depth: 3}}} {
		for _, blanks := range []derivation.Blanks{{}, {Rules: true}, {Results: true}, everything} {
			how.Format, how.Blank = spec.LaTeX, blanks
			sheets := []string{trace(t, cool(product), sem.Options{}, how), literalTrace(t, cool(product), how)}
			for _, sheet := range sheets {
				if strings.Contains(sheet, "391") == blanks.Results ||
					strings.Contains(sheet, "Assign") == blanks.Rules {
					t.Errorf("with --blank %q:\n%s", blanks, sheet)
				}
			}
		}
	}
}

func TestASheetGivesTheStateOfItsRoot(t *testing.T) {
	how := sem.TraceOptions{Format: spec.LaTeX, Blank: everything, View: spec.View{Rule: "Arith", Depth: 2}}
	sheet := literalTrace(t, example(t, "order.cl"), how)
	if !strings.Contains(sheet, "Int(1)") || strings.Contains(sheet, "Int(5)") || strings.Contains(sheet, "Int(6)") {
		t.Errorf("x is given as 1, and the reader is to find 5 and 6:\n%s", sheet)
	}
	compile(t, sheet)
}

func TestWrongBlanks(t *testing.T) {
	for _, text := range []string{"", "rule", "rules,", "rules results"} {
		if _, err := derivation.ParseBlanks(text); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
	how := sem.TraceOptions{Blank: everything}
	_, err := sem.Trace(t.Context(), io.Discard, []sem.Source{cool(product)}, sem.Options{}, how)
	if err == nil || !strings.Contains(err.Error(), "--format latex") {
		t.Errorf("an exercise as text gives %v", err)
	}
}

package tard_test

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// program declares n and zero, which are assigned, and u, which is not.
func program(statements string) []sem.Source {
	text := "void main() { int n; int zero; int u; n = zero = 0; " + statements + " }"
	return []sem.Source{{Name: "p.tard", Text: []byte(text)}}
}

func TestCaveatsAriseOnlyWhenTheRunDependsOnThem(t *testing.T) {
	const none, unassigned, skippable = "", "without being assigned", "right operand"
	for statements, want := range map[string]string{
		"u;":                           unassigned,
		"u = u + 1;":                   unassigned,
		"if (n > 0) u = 1; u;":         unassigned,
		"if (n == 0) u = 1; u;":        none,
		"if (n > 0) u;":                none,
		"while (n > 0) u = 1; u;":      unassigned,
		"read(u); u;":                  none,
		"2147483647 + 1; -2147483648;": none,
		"while (n < 2) { if (n > 0) u else u = 1; n = n + 1; };":        none,
		"while (n < 2) { int v; if (n > 0) v else v = 1; n = n + 1; };": unassigned,

		"false && write(true);":                                skippable,
		"true || read(n) > 0;":                                 skippable,
		"false && (n = 1) > 0;":                                skippable,
		"false && 1 / zero > 0;":                               skippable,
		"true || -2147483648 / -1 > 0;":                        skippable,
		"false && (true && write(true));":                      skippable,
		"true && (true || write(true));":                       skippable,
		"true && write(true); false || write(true);":           none,
		"write(false) && true;":                                none,
		"false && 1 / 2 > 0;":                                  none,
		"false && if (n > 0) write(true) else true;":           none,
		"true && { false && true; write(true); };":             none,
		"false && { int v; v = 1; true && (v = 2) > 0; };":     none,
		"true && { int v; false && (v = 2) > 0; };":            skippable,
		"false && if ({ int v; v = 1; } > 0) v > 0 else true;": none,
		"if (false && { int v; v = 1; true; }) 0 else v;":      skippable,
	} {
		outcome, err := sem.Eval(t.Context(), program(statements), sem.Options{Stdin: strings.NewReader("1\n")})
		switch {
		case err != nil || outcome.Status != sem.OK && outcome.Status != sem.RuntimeError:
			t.Errorf("%s: got %+v, %v", statements, outcome, err)
		case want == none && len(outcome.Caveats) > 0,
			want != none && (len(outcome.Caveats) != 1 || !strings.Contains(outcome.Caveats[0].Message, want)):
			t.Errorf("%s: wanted %q, got %v", statements, want, outcome.Caveats)
		}
	}
}

func TestCaveatsCostNothingWhereTheyCannotArise(t *testing.T) {
	const statements = "if (n > 0) u = 1 else read(u); while (u > 0 && { int v; v = u; v > n; }) write(u = u / 2);"
	var term strings.Builder
	outcome, err := sem.Show(&term, sem.Core, spec.Text, program(statements), sem.Options{})
	if err != nil || outcome.Status != sem.OK {
		t.Fatal(outcome, err)
	}
	for _, word := range []string{"caveat", "%assigned", "%skippable"} {
		if strings.Contains(term.String(), word) {
			t.Errorf("%s is in\n%s", word, term.String())
		}
	}
}

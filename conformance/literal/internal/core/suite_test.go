package core

import (
	"context"
	"errors"
	"flag"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	lowercool "github.com/sem-lang/sem/lower/cool"
	lowergrace "github.com/sem-lang/sem/lower/grace"
	lowergroo "github.com/sem-lang/sem/lower/groo"
	lowero "github.com/sem-lang/sem/lower/o"
	lowertard "github.com/sem-lang/sem/lower/tard"
	ast "github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types/grace"
)

var mostSteps = flag.Int("steps", 5000, "leave out the cases of the suite whose derivations have more steps")

// lowerings give a case's core program, or nil if the case is rejected.
var lowerings = map[string]func(*testing.T, *conformance.Case) *ast.Program{
	"cool":  loweredBy(lowercool.Lower),
	"groo":  loweredBy(lowergroo.Lower),
	"o":     loweredBy(lowero.Lower),
	"tard":  loweredBy(lowertard.Lower),
	"grace": loweredBy(func(checked *grace.Checked) *ast.Program { return lowergrace.Lower(checked, 0) }),
}

func loweredBy[Checked any](lower func(Checked) *ast.Program) func(*testing.T, *conformance.Case) *ast.Program {
	return func(t *testing.T, c *conformance.Case) (lowered *ast.Program) {
		t.Helper()
		_, err := sem.RunChecked(t.Context(), []sem.Source{c.Program}, c.Options(),
			func(_ context.Context, checked Checked, _ sem.Options, _ *sem.Outcome) error {
				lowered = lower(checked)
				return nil
			})
		if err != nil {
			t.Fatal(err)
		}
		return lowered
	}
}

func TestTextAgreesWithTheEvaluatorOnTheSuite(t *testing.T) {
	for language, lower := range lowerings {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			cases, err := conformance.LoadBuiltIn(language)
			if err != nil {
				t.Fatal(err)
			}
			rules, agreed, long, marked := arranged(), 0, 0, 0
			for _, c := range cases {
				lowered := lower(t, c)
				if lowered == nil || c.CheckOnly {
					continue
				}
				want := trial{c.Program.Name, lowered, c.Input}.expect(t, *mostSteps)
				if want == nil {
					long++
					continue
				}
				switch _, err := want.check(rules); {
				case err == nil:
					agreed++
				case errors.Is(err, errNeedsMarks):
					marked++
				default:
					t.Errorf("%s: %s", c.Program.Name, source.Abbreviate(err.Error(), 600))
				}
			}
			t.Logf("%d agree, %d are too long, and %d ask for places in the source", agreed, long, marked)
			if agreed < 4*(long+marked) {
				t.Error("too many cases were left out")
			}
		})
	}
}

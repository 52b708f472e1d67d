package mutation

import (
	"flag"
	"testing"

	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/spec"
)

var generated = flag.Int64("generated", 0, "try the evaluation rules' mutants on so many generated programs")

// The programs are of a campaign's kinds: every eighth stops at a run-time error.
func TestGeneratedProgramsCatchNineMutantsInTen(t *testing.T) {
	if *generated == 0 {
		t.Skip("this is long; give -generated a number")
	}
	eachLanguage(t, func(t *testing.T, name string, _ []literal.Mutant, _ []*conformance.Case) {
		var cases []*conformance.Case
		for seed := int64(1); seed <= *generated; seed++ {
			kind := conformance.WellTyped
			if seed%8 == 0 {
				kind = conformance.Failing
			}
			c, err := conformance.Generate(name, seed, kind)
			if err != nil {
				t.Fatal(err)
			}
			cases = append(cases, c)
		}
		report, err := Try(t.Context(), cases, Options{Stage: spec.Evaluation})
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range report.Survivors {
			t.Logf("survives: %s: %s", m.Rule, m.Edit)
		}
		logTotals(t, report)
		if 10*report.Caught < 9*report.Total {
			t.Error("that is under nine in ten")
		}
	})
}

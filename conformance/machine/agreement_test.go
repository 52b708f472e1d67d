package machine_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/machine"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/syntax/source"
)

var programs = flag.Int64("programs", effort.Pick[int64](5, 40), "how many programs of each language to generate")

var languages = []string{"groo", "o"}

// An observation is all of an outcome that a machine must share with the rules.
type observation struct {
	Status sem.Status
	Stdout string
	Result *string
	Places []string // of each diagnostic and caveat
}

func observe(
	t *testing.T, eval conformance.InProcess, program sem.Source, options sem.Options,
) (observation, *sem.Outcome) {
	t.Helper()
	outcome, err := eval(t.Context(), []sem.Source{program}, options)
	if err != nil {
		t.Fatal(err)
	}
	seen := observation{Status: outcome.Status, Stdout: outcome.Stdout, Result: outcome.Result}
	for _, d := range append(outcome.Diagnostics, outcome.Caveats...) {
		seen.Places = append(seen.Places, fmt.Sprintf("%s: %s: %s", d.Span.Address(), d.Kind, source.Phrase(d.Span)))
	}
	return seen, outcome
}

// agree reports whether the comparison was conclusive, which it is unless an integer outgrew VROOM's words.
func agree(t *testing.T, c *conformance.Case) bool {
	t.Helper()
	want, _ := observe(t, sem.Eval, c.Program, c.Options())
	got, outcome := observe(t, machine.Eval, c.Program, c.Options())
	if failure, _ := source.Diagnostics(outcome.Diagnostics).FirstError(); strings.Contains(failure.Message, "32-bit") {
		if !strings.HasPrefix(want.Stdout, got.Stdout) {
			t.Errorf("%s: before the overflow, the machine printed %q, and the rules %q",
				c.Program.Name, got.Stdout, want.Stdout)
		}
		return false
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-rules +machine):\n%s%v", c.Program.Name, diff, outcome.Diagnostics)
	}
	return true
}

func TestMachinesAgreeWithTheRulesOnTheSuite(t *testing.T) {
	for _, language := range languages {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			cases, err := conformance.LoadBuiltIn(language)
			if err != nil {
				t.Fatal(err)
			}
			for _, c := range cases {
				if !c.CheckOnly && !agree(t, c) {
					t.Logf("%s needs integers beyond 32 bits", c.Program.Name)
				}
			}
		})
	}
}

func TestMachinesAgreeWithTheRulesOnGeneratedPrograms(t *testing.T) {
	for _, language := range languages {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			var conclusive int64
			for seed := range *programs {
				kind := conformance.WellTyped
				if seed%5 == 0 {
					kind = conformance.Failing
				}
				c, err := conformance.Generate(language, seed, kind)
				if err != nil {
					t.Fatal(err)
				}
				if agree(t, c) {
					conclusive++
				}
			}
			t.Logf("%d of %d were conclusive", conclusive, *programs)
			if conclusive < *programs/2 {
				t.Error("too many programs outgrew the machine")
			}
		})
	}
}

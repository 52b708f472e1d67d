package mutation

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
)

var (
	language = flag.String("lang", "", "try only this language's mutants")
	programs = flag.Int64("programs", 0, "try the equivalent mutants on the suite and on so many generated programs")
)

// eachLanguage runs a subtest for each language that has mutants.
func eachLanguage(t *testing.T, test func(*testing.T, string, []literal.Mutant, []*conformance.Case)) {
	for _, l := range sem.Languages() {
		if *language != "" && *language != l.Name || !slices.ContainsFunc(spec.Rules(), isRunIn(l.Name)) {
			continue
		}
		t.Run(l.Name, func(t *testing.T) {
			mutants, err := literal.Mutants(l.Name)
			if err != nil {
				t.Fatal(err)
			}
			suite, err := conformance.LoadBuiltIn(l.Name)
			if err == nil {
				suite, err = WithShared(t.Context(), suite)
			}
			if err != nil {
				t.Fatal(err)
			}
			test(t, l.Name, mutants, suite)
		})
	}
}

func isRunIn(name string) func(*spec.Rule) bool {
	return func(rule *spec.Rule) bool { return rule.Language() == name && literal.Runs(rule) }
}

func TestSuiteCatchesEveryMutant(t *testing.T) {
	eachLanguage(t, func(t *testing.T, name string, mutants []literal.Mutant, suite []*conformance.Case) {
		report := tryMutants(t.Context(), effort.Sample(mutants, 20), suite, Options{})
		for _, m := range report.Survivors {
			t.Errorf("no case catches\n%s: %s", m.Rule, m.Edit)
		}
		logTotals(t, report)
		for m, reason := range reasons() {
			isListed := func(other literal.Mutant) bool { return other.Rule.Name() == m.Rule && other.Edit == m.Edit }
			if strings.HasPrefix(m.Rule, name+"/") && (reason == "" || !slices.ContainsFunc(mutants, isListed)) {
				t.Errorf("%s: %s is listed as equivalent, but has no reason or is no mutant", m.Rule, m.Edit)
			}
		}
	})
}

func logTotals(t *testing.T, r *Report) {
	t.Logf("%d of %d caught, %d equivalent; unused: %v", r.Caught, r.Total, len(r.Equivalent), r.Unused)
}

func TestNothingCatchesAnEquivalentMutant(t *testing.T) {
	if *programs == 0 {
		t.Skip("this is long; give -programs a number")
	}
	eachLanguage(t, func(t *testing.T, name string, mutants []literal.Mutant, cases []*conformance.Case) {
		kinds := []conformance.Kind{conformance.WellTyped, conformance.IllTyped}
		for seed := range *programs {
			c, err := conformance.Generate(name, seed, kinds[seed%2])
			if err != nil {
				t.Fatal(err)
			}
			cases = append(cases, c)
		}
		hunters, listed := survey(t.Context(), cases, Options{}, new(Report)), reasons()
		each(t.Context(), Options{}, len(mutants), func(i int) {
			m := Mutant{Rule: mutants[i].Rule.Name(), Edit: mutants[i].Edit}
			if listed[m] != "" && hunt(t.Context(), mutants[i], hunters) {
				t.Errorf("%s: %s is not equivalent", m.Rule, m.Edit)
			}
		})
	})
}

// The one case prints what its if chooses, but the test has no effect whose loss would show.
func TestReportNamesWhatOneCaseMisses(t *testing.T) {
	const program = `class Main inherits IO { main() : Object { out_int(if 1 < 2 then 3 else 4 fi) }; };`
	one := &conformance.Case{Program: sem.Source{Name: "if.cl", Text: []byte(program)}, Language: "cool"}
	wrong := *one
	one.Output, wrong.Output, wrong.Program.Name = new("3"), new("4"), "wrong.cl"
	report, err := Try(t.Context(), []*conformance.Case{one, &wrong}, Options{Stage: spec.Evaluation})
	if err != nil {
		t.Fatal(err)
	}
	lostStore := Mutant{Rule: "cool/eval/If-True", Edit: "so, S₁, E ⊢ e₂ : v₂, S₃  for  so, S₂, E ⊢ e₂ : v₂, S₃"}
	wrongBranch := Mutant{Rule: "cool/eval/If-True", Edit: "so, S₂, E ⊢ e₃ : v₂, S₃  for  so, S₂, E ⊢ e₂ : v₂, S₃"}
	if !slices.Contains(report.Survivors, lostStore) || slices.Contains(report.Survivors, wrongBranch) {
		t.Errorf("the survivors are %v", report.Survivors)
	}
	addsUp := report.Caught+len(report.Survivors) == report.Total
	if len(report.Unused) != 1 || report.Unused[0].Name != "wrong.cl" || !addsUp {
		t.Errorf("%d of %d were caught, and the unused cases are %v", report.Caught, report.Total, report.Unused)
	}
}

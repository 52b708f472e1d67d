package conformance

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax"
)

// withFaults has the faults of several implementations at once: it behaves as the first that departs from sem.
type withFaults []Implementation

func (faults withFaults) Run(ctx context.Context, c *Case, limits sem.Limits) (b Behaviour, err error) {
	for _, fault := range faults {
		if b, err = fault.Run(ctx, c, limits); err != nil || c.Compare(b).Symptom != "" {
			break
		}
	}
	return b, err
}

// shownBy returns the index of the fault that a witness shows.
func (faults withFaults) shownBy(t *testing.T, witness *Case) int {
	return slices.IndexFunc(faults, func(fault Implementation) bool {
		b, err := fault.Run(t.Context(), witness, sem.Limits{Steps: 2_000_000})
		return err == nil && witness.Compare(b).Symptom != ""
	})
}

// failingOn is an implementation that is right, except that it fails on any text with a match of a pattern.
// The message may quote the match as $0.
type failingOn struct {
	pattern string
	status  sem.Status
	message string
}

func (f failingOn) Run(ctx context.Context, c *Case, limits sem.Limits) (Behaviour, error) {
	if match := regexp.MustCompile(f.pattern).Find(c.Program.Text); match != nil {
		return Behaviour{Status: f.status, Message: strings.ReplaceAll(f.message, "$0", string(match))}, nil
	}
	return reference{}.Run(ctx, c, limits)
}

// tardWithFaults refuses most programs for one reason, which hides two other bugs.
var tardWithFaults = withFaults{
	failingOn{`\bif\b`, Failure, "line 3: no code for a conditional"},
	failingOn{`\bwhile\b`, Crashed, "(signal: segmentation fault)"},
	misreading(" * ", " + "),
}

func hunted(t *testing.T, runner Runner, campaign Campaign) *Report {
	t.Helper()
	report, err := runner.Hunt(t.Context(), campaign)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestCampaignReportsEachBugOnce(t *testing.T) {
	t.Parallel()
	var announced []*Finding
	runner := Runner{Implementation: tardWithFaults, Found: func(f *Finding) { announced = append(announced, f) }}
	report := hunted(t, runner, Campaign{Language: "tard", Seed: 1, Count: 32, Kind: WellTyped})
	shown := syntax.Map(report.Findings, func(f *Finding) int { return tardWithFaults.shownBy(t, f.Witness) })
	if !slices.Equal(slices.Sorted(slices.Values(shown)), []int{0, 1, 2}) || !slices.Equal(announced, report.Findings) {
		t.Fatalf("the findings show the faults %v, and %d were announced:\n%v", shown, len(announced), report.Findings)
	}
	explained := 0
	for _, f := range report.Findings {
		explained += len(f.Programs) + len(f.Alike)
		if len(f.Avoided) == 0 {
			t.Errorf("nothing was avoided for %v", f)
		}
	}
	requireEqual(t, report.Count(Fail), explained)
}

func TestCampaignIsSteeredByHand(t *testing.T) {
	t.Parallel()
	faults, campaign := tardWithFaults[:2], Campaign{Language: "tard", Seed: 1, Count: 8}
	without := hunted(t, Runner{Implementation: faults, Without: []string{"if", "While"}}, campaign)
	requireEqual(t, 8, without.Count(Pass))

	conditional := sem.Source{Name: "if.tard", Text: []byte("void main() { if (true) 1; }")}
	witness := &Case{Program: conditional, Language: "tard"}
	known := hunted(t, Runner{Implementation: faults[:1], KnownBugs: []*Case{witness}}, campaign)
	requireEqual(t, []int{0, 0}, []int{known.Count(Fail), len(known.Findings)})

	_, err := Runner{Implementation: faults, Without: []string{"Nonesuch"}}.Hunt(t.Context(), campaign)
	requireError(t, err, "Nonesuch")
}

func TestListedCasesSteerACampaign(t *testing.T) {
	t.Parallel()
	noIsvoid := failingOn{`\bisvoid\b`, Failure, "not implemented"}
	runner := Runner{Implementation: noIsvoid, Known: KnownFailures{"*isvoid*"}}
	report := hunted(t, runner, Campaign{Language: "cool", Seed: 1, Count: 3})
	requireEqual(t, []int{0, 0}, []int{report.Count(Fail), len(report.Findings)})
}

func TestFindingsSayWhenTheyRestOnAChoice(t *testing.T) {
	t.Parallel()
	// It takes any repeated declaration, of which the thesis says nothing, and any override, which the thesis forbids.
	lenient := InProcess(func(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
		outcome, err := sem.Eval(ctx, sources, options)
		if err == nil && regexp.MustCompile(`already defined|overrides`).MatchString(firstError(outcome).Message) {
			outcome = sem.NewOutcome()
		}
		return outcome, err
	})
	programs := slices.DeleteFunc(builtIn(t, "o"), func(c *Case) bool {
		return !KnownFailures{"defined-twice", "override-*-result"}.Has(c.Program.Name)
	})
	report, err := Runner{Implementation: lenient}.Diff(t.Context(), programs)
	if err != nil {
		t.Fatal(err)
	}
	choices := syntax.Map(report.Findings, func(f *Finding) string { return f.Choice })
	requireEqual(t, []string{"", "a repeated declaration is a static error"}, slices.Sorted(slices.Values(choices)))
}

func TestReductionKeepsTheMessage(t *testing.T) {
	// Taking the second declaration out gives a smaller program that fails too, but for another reason.
	implementation := withFaults{
		failingOn{`(?s)int \w+;.*bool \w+;`, Failure, "no room for the second variable"},
		failingOn{`void main`, Failure, "the main function is empty"},
	}
	program := &Case{Language: "tard", Program: sem.Source{
		Name: "x.tard", Text: []byte("void main() { int a; write(1); bool b; write(2); }"),
	}}
	finding, _, err := Runner{Implementation: implementation}.Reduce(t.Context(), program)
	if err != nil || !strings.Contains(finding.Reason, "no room") || strings.Contains(finding.Text, "write") {
		t.Errorf("got %v, %v", finding, err)
	}
}

func TestRejectedProgramNeedsItsOwnControl(t *testing.T) {
	t.Parallel()
	campaign := Campaign{Language: "tard", Seed: 1, Count: 4, Kind: IllTyped}
	right := hunted(t, Runner{Implementation: InProcess(sem.Eval)}, campaign)
	requireEqual(t, 4, right.Count(Pass))

	blind := hunted(t, Runner{Implementation: failingOn{`main`, Failure, "no"}, Reductions: -1}, campaign)
	requireEqual(t, []int{0, 4}, []int{blind.Count(Pass), blind.Count(Fail)})

	// Most controls have a conditional. Their bug is not the campaign's business, but it must get past it.
	unsteered := hunted(t, Runner{Implementation: tardWithFaults[:1], Reductions: -1}, campaign)
	steered := hunted(t, Runner{Implementation: tardWithFaults[:1]}, campaign)
	if unsteered.Count(Inconclusive) == 0 || steered.Count(Pass) <= unsteered.Count(Pass) || len(steered.Findings) > 0 {
		t.Errorf("without steering:\n%swith it:\n%s", textOf(t, unsteered), textOf(t, steered))
	}
}

// interrupting ends a context at the nth run of an implementation.
type interrupting struct {
	Implementation
	left      *atomic.Int64
	interrupt context.CancelFunc
}

func interruptedAt(t *testing.T, n int64, implementation Implementation) (context.Context, Runner) {
	ctx, interrupt := context.WithCancel(t.Context())
	t.Cleanup(interrupt)
	left := &atomic.Int64{}
	left.Store(n)
	return ctx, Runner{Implementation: interrupting{implementation, left, interrupt}, Jobs: 1}
}

func (i interrupting) Run(ctx context.Context, c *Case, limits sem.Limits) (Behaviour, error) {
	if i.left.Add(-1) == 0 {
		i.interrupt()
	}
	return i.Implementation.Run(ctx, c, limits)
}

func TestInterruptedTestReportsWhatItHas(t *testing.T) {
	ctx, runner := interruptedAt(t, 3, InProcess(sem.Eval))
	report, err := runner.Conform(ctx, slices.Repeat([]*Case{coolCase("x", "0")}, 5))
	if !errors.Is(err, context.Canceled) || !report.Interrupted || len(report.Results) != 2 || report.Count(Pass) != 2 {
		t.Errorf("got %+v, %v", report, err)
	}

	ctx, runner = interruptedAt(t, 3, misreading("55", "66"))
	report, err = runner.Diff(ctx, slices.Repeat([]*Case{coolCase("x", "out_int(55)")}, 5))
	if !errors.Is(err, context.Canceled) || len(report.Findings) != 1 || report.Findings[0].Runs != 0 {
		t.Errorf("before any reduction: got %+v, %v", report, err)
	}

	ctx, runner = interruptedAt(t, 5, misreading("55", "66"))
	program := coolCase("x", "{ "+strings.Repeat("out_int(1); ", 50)+"out_int(55); }")
	report, err = runner.Diff(ctx, []*Case{program})
	if !errors.Is(err, context.Canceled) || len(report.Findings) != 1 ||
		!strings.Contains(report.Findings[0].Text, "55") {
		t.Errorf("got %+v, %v", report, err)
	}
}

// TestCampaignsTellFaultsApart gives one implementation all the seeded faults of Tard, so that nearly every program
// fails, and most in the same way.
func TestCampaignsTellFaultsApart(t *testing.T) {
	if !*allFaults {
		t.Skip("this takes a minute, so -faults must ask for it")
	}
	var faults withFaults
	for _, m := range mutants["tard"] {
		faults = append(faults, m.run("tard", syntax.Map(m.rules, func(rule string) string { return "tard/" + rule })))
	}
	runner := Runner{Implementation: faults, Limits: sem.Limits{Steps: 50_000}}
	findings := slices.Concat(
		hunted(t, runner, Campaign{Language: "tard", Seed: *firstSeed, Count: 96}).Findings,
		hunted(t, runner, Campaign{Language: "tard", Seed: *firstSeed, Count: 64, Kind: IllTyped}).Findings,
	)
	found := map[int]bool{}
	for _, f := range findings {
		i := faults.shownBy(t, f.Witness)
		found[i] = true
		t.Logf("%s: %v", mutants["tard"][i].name, f)
	}
	t.Logf("%d findings show %d of %d faults", len(findings), len(found), len(faults))
	if 2*len(found) < len(faults) || len(findings) > 2*len(found) {
		t.Error("wanted most faults to be found, and most of those once")
	}
}

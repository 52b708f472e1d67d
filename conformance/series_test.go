package conformance

import (
	"context"
	"errors"
	"testing"

	"github.com/sem-lang/sem"
)

// An O program needs one of these keywords to print. It needs none in particular, so a recipe's check accepts them.
var hopeless = []string{"PRINTI", "PRINTS", "PRINTLNS"}

func seriesOf(t *testing.T, runner Runner, campaign Campaign) *series {
	t.Helper()
	s, err := runner.newSeries(campaign)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// credulous is a series that takes some features to be what each bug needs, however hard they are to avoid.
type credulous struct {
	*series
	features []string
}

func (c credulous) startBatch(begun, _ int) { c.series.startBatch(begun, begun) }

func (c credulous) compare(ctx context.Context, i int, _ []string) (*trial, error) {
	return c.series.compare(ctx, i, c.features)
}

func TestHopelessSteeringCostsOnlyTheFund(t *testing.T) {
	t.Parallel()
	const count = 4
	s := seriesOf(t, Runner{Implementation: InProcess(sem.Eval)}, Campaign{Language: "o", Seed: 1, Count: count})
	report, err := s.bench.diff(t.Context(), credulous{s, hopeless}, nil)
	if err != nil {
		t.Fatal(err)
	}
	requireEqual(t, count, report.Count(Pass))
	requireEqual(t, initialFund+runsPerProgram*count, int(s.spent.Load()))

	s.startBatch(count, 1)
	again, err := s.compare(t.Context(), 0, hopeless)
	if again != nil || err != nil || s.spent.Load() != initialFund+runsPerProgram*count {
		t.Errorf("with the fund used up, a second try gives %v, %v, and %d runs are spent", again, err, s.spent.Load())
	}
}

func TestOnlyACheapFeatureIsAvoided(t *testing.T) {
	t.Parallel()
	s := seriesOf(t, Runner{}, Campaign{Language: "cool", Seed: 1})
	for feature, want := range map[string]bool{"Let": true, "cool/eval/String": false, "cool/eval/Dispatch": false} {
		if s.canAvoid(t.Context(), feature) != want {
			t.Errorf("%s should be avoidable: %t", feature, want)
		}
	}
}

func TestTheAllowanceDecidesOnlyWhetherThereIsAProgram(t *testing.T) {
	t.Parallel()
	r := Recipe{Language: "tard", Kind: IllTyped, Without: []string{"Arith"}}
	made, err := r.make(t.Context(), 1, 1000)
	if err != nil {
		t.Fatal(err)
	}
	if exact, err := r.make(t.Context(), 1, made.runs); err != nil || !sameTexts(exact, made) {
		t.Errorf("with just %d runs: %v, or another program", made.runs, err)
	}
	if short, err := r.make(t.Context(), 1, made.runs-1); !errors.Is(err, ErrUnavoidable) || short.runs >= made.runs {
		t.Errorf("with one run too few: %v after %d runs", err, short.runs)
	}
}

func sameTexts(a, b generated) bool {
	return string(a.program.Program.Text) == string(b.program.Program.Text) &&
		string(a.control.Program.Text) == string(b.control.Program.Text)
}

func TestInterruptedSteeringRunsNothingMore(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	made, err := Recipe{Language: "o", Without: hopeless}.make(ctx, 1, 1000)
	if !errors.Is(err, context.Canceled) || made.runs > 0 {
		t.Errorf("got %v after %d runs", err, made.runs)
	}
}

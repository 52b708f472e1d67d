package conformance

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/sem-lang/sem"
)

var errNoImplementation = errors.New("there is no implementation to compare with sem")

// Diff compares the implementation with sem on some programs, whatever is expected of them.
func (r Runner) Diff(ctx context.Context, programs []*Case) (*Report, error) {
	return r.diff(ctx, len(programs), func(i int) (*Case, error) { return programs[i], nil })
}

// A Campaign is a series of generated programs, from consecutive seeds.
type Campaign struct {
	Language string
	Seed     int64
	Count    int
	Kind     Kind // "" for well-typed programs, of which every eighth is Failing
	Shard    Shard
}

func (c Campaign) kindOf(seed int64) Kind {
	const period = 8
	switch {
	case c.Kind != "":
		return c.Kind
	case seed%period == 0:
		return Failing
	}
	return WellTyped
}

// Hunt is Diff for a campaign's programs.
func (r Runner) Hunt(ctx context.Context, campaign Campaign) (*Report, error) {
	if _, err := sem.LanguageNamed(campaign.Language); err != nil {
		return nil, err
	}
	var seeds []int64
	for i := range campaign.Count {
		if campaign.Shard.has(i) {
			seeds = append(seeds, campaign.Seed+int64(i))
		}
	}
	return r.diff(ctx, len(seeds), func(i int) (*Case, error) { return Generate(campaign.Language, seeds[i], campaign.kindOf(seeds[i])) })
}

// A trial is one program, run by sem and by the implementation.
type trial struct {
	*Case // expecting what sem did
	Result
	outcome *sem.Outcome
	printed string // by the implementation, if it differs but is as long
	profile func() *profile
}

// maxAgreements is how many of the programs on which both agree are kept, as evidence of which rules are sound.
const maxAgreements = 100

func (r Runner) diff(ctx context.Context, n int, program func(i int) (*Case, error)) (*Report, error) {
	if r.Implementation == nil {
		return nil, errNoImplementation
	}
	report, kept := &Report{Results: make([]Result, n)}, make([]*trial, n)
	err := r.each(ctx, "comparing", n, func(ctx context.Context, i int) error {
		c, err := program(i)
		if err != nil {
			return err
		}
		t, err := r.compare(ctx, c)
		if err != nil {
			return err
		}
		if report.Results[i] = r.Known.excuse(t.Result); report.Results[i].Verdict == Fail || t.Verdict == Pass && i < maxAgreements {
			kept[i] = t
		}
		return nil
	})
	if err == nil {
		report.Findings, err = r.investigate(ctx, kept)
	}
	return report, err
}

func (r Runner) compare(ctx context.Context, c *Case) (*trial, error) {
	t, err := expect(ctx, c, r.limits())
	if err != nil || t.Verdict == Inconclusive {
		return t, err
	}
	return t, r.try(ctx, t)
}

// expect begins a trial with sem's run.
func expect(ctx context.Context, program *Case, limits sem.Limits) (*trial, error) {
	c := *program
	t := &trial{Case: &c, Result: Result{Name: c.Program.Name}}
	t.profile = sync.OnceValue(func() *profile { return profileOf(context.WithoutCancel(ctx), &c) })
	outcome, err := InProcess(sem.Eval).outcome(ctx, &c, limits)
	switch {
	case errors.Is(err, errTooMuchOutput):
		t.excuse("sem gave no answer: " + err.Error())
	case err != nil:
		return nil, err
	case outcome.Status == sem.InternalError:
		return nil, fmt.Errorf("%s: %s", c.Program.Name, firstError(outcome).Message)
	case outcome.Status == sem.Limit:
		t.excuse("sem gave no answer: " + firstError(outcome).Message)
	default:
		t.outcome, c.Expectation = outcome, expectationOf(outcome)
		c.Line = 0 // Implementations differ on which line of a phrase to blame.
	}
	return t, nil
}

// try completes a trial with the implementation's run.
func (r Runner) try(ctx context.Context, t *trial) error {
	got, err := r.run(ctx, t.Case)
	if t.Result = resultOf(t.Case, t.Compare(got)); t.Symptom == WrongOutput && len(got.Output) == len(t.outcome.Stdout) {
		t.printed = got.Output
	}
	switch {
	case err != nil || t.Verdict == Pass:
	case got.Status == sem.Limit || got.Status == Runaway && t.profile().long:
		t.excuse("the implementation gave no answer: " + oneLine(got.Message))
	case len(t.outcome.Caveats) > 0:
		t.profile().excuse(&t.Result, t.outcome.Caveats[0].Message)
	}
	return err
}

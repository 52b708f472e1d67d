// Package mutation asks which wrong rules a suite of cases would miss.
//
// A mutant is a language's rules with one small slip, and the literal interpreter makes it an implementation. A case
// catches the mutant if that implementation fails the case. A mutant that no case catches survives, and shows a gap in
// the suite, unless it is equivalent: no program at all can tell it from the right rule. Those are listed, with their
// reasons, in the folder equivalent, and are not counted.
//
// [Try] first runs each case by the right rules, to learn which rules it reaches and how long it takes. A case that
// passes is then a hunter. Each mutant meets only the hunters that reach its rule, the quickest first.
package mutation

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/spec"
)

// Options say how to try the mutants. The zero value is good.
type Options struct {
	// Jobs is how many are tried at once. Zero means one for each processor.
	Jobs int
	// Stage, if it is set, leaves out the mutants of the other stage's rules.
	Stage spec.Stage
	// Progress, if it is set, is told each time that a mutant has been tried. It must be safe for concurrent use.
	Progress func(done, total int)
}

// surveyLimits keep out a case that would take too long to run once for each mutant.
var surveyLimits = sem.Limits{Steps: 200_000, Memory: 256 << 20}

// Try runs each mutant of the cases' languages on those cases. If ctx ends first, it reports on the mutants so far.
func Try(ctx context.Context, cases []*conformance.Case, options Options) (*Report, error) {
	mutants, err := mutantsFor(cases, options.Stage)
	if err != nil {
		return nil, err
	}
	return tryMutants(ctx, mutants, cases, options), nil
}

func tryMutants(ctx context.Context, mutants []literal.Mutant, cases []*conformance.Case, options Options) *Report {
	report := &Report{Survivors: []Mutant{}, Equivalent: []Mutant{}, Unused: []Unused{}}
	cases = slices.DeleteFunc(slices.Clone(cases), func(c *conformance.Case) bool {
		return !slices.ContainsFunc(mutants, func(m literal.Mutant) bool { return m.Rule.Language() == c.Language })
	})
	hunters := survey(ctx, cases, options, report)
	mutants = report.setAsideEquivalent(mutants)
	caught := make([]*bool, len(mutants))
	var done atomic.Int64
	each(ctx, options, len(mutants), func(i int) {
		isCaught := hunt(ctx, mutants[i], hunters)
		if ctx.Err() == nil {
			caught[i] = &isCaught
		}
		if options.Progress != nil {
			options.Progress(int(done.Add(1)), len(mutants))
		}
	})
	for i, mutant := range mutants {
		report.add(mutant, caught[i])
	}
	return report
}

func mutantsFor(cases []*conformance.Case, stage spec.Stage) ([]literal.Mutant, error) {
	var all []literal.Mutant
	var refusal error
	for _, language := range sem.Languages() {
		if slices.ContainsFunc(cases, func(c *conformance.Case) bool { return c.Language == language.Name }) {
			mutants, err := literal.Mutants(language.Name)
			all, refusal = append(all, mutants...), errors.Join(refusal, err)
		}
	}
	if len(all) == 0 {
		return nil, cmp.Or(refusal, errors.New("there are no cases"))
	}
	return slices.DeleteFunc(all, func(m literal.Mutant) bool {
		hasRule := func(c *conformance.Case) bool {
			return c.Language == m.Rule.Language() && m.Rule.HoldsIn(c.Edition)
		}
		return stage != "" && m.Rule.Stage() != stage || !slices.ContainsFunc(cases, hasRule)
	}), nil
}

// WithShared adds to some built-in cases those that their editions share with the default ones.
func WithShared(ctx context.Context, cases []*conformance.Case) ([]*conformance.Case, error) {
	all, seen := slices.Clone(cases), map[string]bool{"": true}
	for _, c := range cases {
		if seen[c.Edition] {
			continue
		}
		seen[c.Edition] = true
		shared, err := conformance.LoadShared(ctx, c.Edition)
		if err != nil {
			return nil, err
		}
		all = append(all, shared...)
	}
	return all, nil
}

// each does some work for each number below a count, several at once, until ctx is done.
func each(ctx context.Context, options Options, count int, work func(i int)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range cmp.Or(options.Jobs, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < count && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				work(i)
			}
		})
	}
	workers.Wait()
}

// A hunter is a case that the right rules pass, with what it asks of them.
type hunter struct {
	*conformance.Case
	*literal.Reach
}

// survey returns the hunters, quickest first. It adds the other cases to the report.
func survey(ctx context.Context, cases []*conformance.Case, options Options, report *Report) []hunter {
	hunters, reasons := make([]hunter, len(cases)), make([]string, len(cases))
	each(ctx, options, len(cases), func(i int) {
		h := hunter{Case: cases[i]}
		if h.CheckOnly && !literal.Checks(h.Language) {
			return
		}
		reasons[i] = failure(ctx, h.Case, surveyLimits,
			func(ctx context.Context, sources []sem.Source, options sem.Options) (outcome *sem.Outcome, err error) {
				outcome, h.Reach, err = literal.Survey(ctx, sources, options, lastStage(h.Case))
				return outcome, err
			})
		if reasons[i] == "" {
			hunters[i] = h
		}
	})
	for i, reason := range reasons {
		if reason != "" && ctx.Err() == nil {
			report.Unused = append(report.Unused, Unused{cases[i].Program.Name, reason})
		}
	}
	hunters = slices.DeleteFunc(hunters, func(h hunter) bool { return h.Case == nil })
	slices.SortStableFunc(hunters, func(a, b hunter) int { return cmp.Compare(a.Goals, b.Goals) })
	return hunters
}

func lastStage(c *conformance.Case) spec.Stage {
	if c.CheckOnly {
		return spec.Typing
	}
	return spec.Evaluation
}

// hunt reports whether some case catches a mutant. It tries first those in which the right rule applies.
func hunt(ctx context.Context, mutant literal.Mutant, hunters []hunter) bool {
	for _, wanted := range []bool{true, false} {
		for _, h := range hunters {
			if applied, reached := h.Rules[mutant.Rule]; !reached || applied != wanted || ctx.Err() != nil {
				continue
			}
			run := mutant.Eval
			if h.CheckOnly {
				run = mutant.Check
			}
			// A step takes at least one goal, so a run with this many has gone astray.
			limits := sem.Limits{Steps: 2*h.Goals + 100, Memory: surveyLimits.Memory}
			if failure(ctx, h.Case, limits, run) != "" {
				return true
			}
		}
	}
	return false
}

// failure says why an implementation fails a case, or returns "". The line of an error does not count, since a rule
// does not say which part of its phrase is to blame.
func failure(ctx context.Context, c *conformance.Case, limits sem.Limits, run conformance.InProcess) string {
	behaviour, err := run.Run(ctx, c, limits)
	if err != nil {
		return err.Error()
	}
	expected := c.Expectation
	expected.Line = 0
	return expected.Compare(behaviour).Reason
}

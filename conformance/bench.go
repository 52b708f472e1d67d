package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/recipe"
)

// A bench is a Runner at work on one test. It holds what the test has learnt about the implementation.
type bench struct {
	Runner
	pace    pace
	avoided map[string][]string // by language: the full names of the features of Without
}

// newBench checks the runner's settings against the languages of some programs.
func (r Runner) newBench(programs []*Case) (*bench, error) {
	if _, err := r.Stage.Language(); err != nil {
		return nil, err
	}
	b := &bench{Runner: r, avoided: map[string][]string{}}
	var generators []*gen.Language
	for _, c := range programs {
		generator := generatorFor(c.Language).In(c.Edition)
		if generator != nil && !slices.Contains(generators, generator) {
			generators = append(generators, generator)
		}
	}
	for _, name := range r.Without {
		var unknown []error
		for _, generator := range generators {
			features, err := recipe.Resolve(generator, []string{name})
			if err != nil {
				unknown = append(unknown, err)
			}
			b.avoided[generator.Name] = append(b.avoided[generator.Name], slices.Collect(maps.Keys(features))...)
		}
		if len(unknown) > 0 && len(unknown) == len(generators) {
			return nil, unknown[0]
		}
	}
	return b, nil
}

// begin makes a trial of a copy of a case, under the test's settings.
func (b *bench) begin(program *Case) *trial {
	c := *program
	c.exact, c.treeLines = b.Exact, b.Lines
	if b.Stage != "" {
		c.stage = b.Stage.in(c.Language, c.Edition)
	}
	return &trial{Case: &c, bench: b, result: Result{Name: c.Program.Name}}
}

// reasonToSkip says why a program is no part of the test, if it is not.
func (b *bench) reasonToSkip(ctx context.Context, c *Case) string {
	if b.Stage != "" && c.stage == nil {
		return fmt.Sprintf("in a language or an edition that has no stage %s", b.Stage)
	}
	if c.stage != nil && c.stage.reads != nil {
		if _, passed := c.stage.reads.of(c); !passed {
			return fmt.Sprintf("refused before the stage %s", b.Stage)
		}
	}
	if b.Portable && (c.Choice != "" || firstCaveat(ctx, c).text != "") {
		return "not decided by the language's own document (--portable)"
	}
	if avoided := b.avoided[c.Language]; len(avoided) > 0 {
		features := Features(c)
		if slices.ContainsFunc(avoided, func(feature string) bool { return slices.Contains(features, feature) }) {
			return "using a feature that is to be left out (--without)"
		}
	}
	return ""
}

// conform tries one case against its own expectation.
func (b *bench) conform(ctx context.Context, c *Case) (*trial, error) {
	t := b.begin(c)
	if t.skipped = b.reasonToSkip(ctx, t.Case); t.skipped != "" {
		return t, nil
	}
	return b.judgeCase(ctx, t)
}

func (b *bench) judgeCase(ctx context.Context, t *trial) (*trial, error) {
	if t.stage.isFront() {
		if err := t.expectStage(ctx); err != nil || t.result.Verdict != "" {
			return finished(ctx, t, err)
		}
	}
	err := t.judge(ctx)
	if err != nil || t.result.Verdict == Pass || b.Implementation == nil {
		return finished(ctx, t, err)
	}
	mayHaveRun := t.got.Status == Failure || t.got.Status == Crashed || t.result.Symptom == NoAnswer
	if t.CheckOnly && mayHaveRun && !b.isCompiler() && !t.endsWithin(ctx, b.limits()) {
		t.result.excuse("the case is only to be checked, and does not run to its end")
	} else if b.Lenient {
		t.excuseAfter(firstCaveat(ctx, t.Case))
	}
	return finished(ctx, t, nil)
}

// compare tries one program against what sem does with it.
func (b *bench) compare(ctx context.Context, c *Case) (*trial, error) {
	t := b.begin(c)
	if t.skipped = b.reasonToSkip(ctx, t.Case); t.skipped != "" {
		return t, nil
	}
	err := t.expectSem(ctx, b.limits())
	if err == nil && t.result.Verdict == "" {
		err = t.judgeBySem(ctx)
	}
	return finished(ctx, t, err)
}

// finished drops a trial that was cut short, whose verdict would be about the interruption.
func finished(ctx context.Context, t *trial, err error) (*trial, error) {
	if err = cmp.Or(context.Cause(ctx), err); err != nil {
		return nil, err
	}
	return t, nil
}

// command returns the implementation if the shell runs it.
func (b *bench) command() (Command, bool) {
	if cmd, ok := b.Implementation.(*Command); ok {
		return *cmd, true
	}
	cmd, ok := b.Implementation.(Command)
	return cmd, ok
}

// isCompiler reports whether the implementation can accept a program without running it.
func (b *bench) isCompiler() bool {
	cmd, _ := b.command()
	return cmd.Compile != ""
}

// run has the implementation run a trial's program, and says how long that took.
func (b *bench) run(ctx context.Context, t *trial) (Behaviour, time.Duration, error) {
	implementation, limits := b.Implementation, b.limits()
	if implementation == nil {
		implementation = reference{}
	} else if b.Limits.Timeout == 0 {
		limits.Timeout = b.pace.limit(func() bool { return t.endsWithin(ctx, gen.Limits) })
	}
	start := time.Now()
	got, err := implementation.Run(ctx, t.Case, limits)
	took := time.Since(start)
	switch {
	case got.Status == sem.OK && !t.mustBeRefused():
		b.pace.succeeded(took)
	case got.Status == Runaway && took >= limits.Timeout:
		b.pace.timedOut()
	}
	return got, took, err
}

// report reaches the last verdicts on the trials that were finished. The error is that of the work so far.
func (b *bench) report(ctx context.Context, trials []*trial, err error) (*Report, error) {
	report := &Report{Results: []Result{}}
	trials = gen.Where(trials, func(t *trial) bool { return t != nil })
	for _, t := range trials {
		if t.skipped != "" {
			report.Skipped = append(report.Skipped, Skip{t.Program.Name, t.skipped})
		}
	}
	trials = gen.Where(trials, func(t *trial) bool { return t.skipped == "" })
	if b.Implementation != nil && (err == nil || ctx.Err() != nil) {
		err = cmp.Or(err, b.confirmRejections(ctx, trials))
	}
	for _, t := range trials {
		t.result = b.Known.mark(t.result)
	}
	if b.Implementation != nil {
		groupByCause(ctx, trials)
	}
	for _, t := range trials {
		report.Results = append(report.Results, t.result)
	}
	report.Interrupted = ctx.Err() != nil && errors.Is(err, context.Cause(ctx))
	return report, err
}

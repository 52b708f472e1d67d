package conformance

import (
	"cmp"
	"context"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/sem-lang/sem"
)

// The limits of a run whose Runner sets none.
const (
	DefaultTimeout = 10 * time.Second
	DefaultSteps   = 1_000_000_000
)

// A Runner tests an implementation. The zero Runner tests sem.
type Runner struct {
	Implementation Implementation
	Limits         sem.Limits // of each run; a [Command] heeds only the time limit
	Jobs           int        // how many programs run at once; by default, one for each processor
	Known          KnownFailures
	// Lenient lets a case's expectation go where the definition is silent: a difference after a caveat is inconclusive.
	Lenient bool
	// Reductions is the most disagreements that a comparison reduces. 0 means DefaultReductions, and -1 none.
	Reductions int
	// Progress, if set, is told of each piece of work that is done, one call at a time.
	Progress func(task string, done, total int)
}

// Conform judges the implementation by the cases' expectations.
func (r Runner) Conform(ctx context.Context, cases []*Case) (*Report, error) {
	report := &Report{Results: make([]Result, len(cases))}
	return report, r.each(ctx, "running", len(cases), func(ctx context.Context, i int) (err error) {
		report.Results[i], err = r.conform(ctx, cases[i])
		report.Results[i] = r.Known.excuse(report.Results[i])
		return err
	})
}

func (r Runner) conform(ctx context.Context, c *Case) (Result, error) {
	got, err := r.run(ctx, c)
	if err != nil {
		return Result{}, err
	}
	result := resultOf(c, c.Compare(got))
	switch {
	case result.Verdict == Pass || r.Implementation == nil:
	case c.CheckOnly && (got.Status == Failure || result.Symptom == NoAnswer) && !r.runsToItsEnd(ctx, c):
		result.excuse("the case is only to be checked, and does not run to its end")
	case r.Lenient:
		if p := profileOf(ctx, c); p.caveat != "" {
			p.excuse(&result, p.caveat)
		}
	}
	return result, nil
}

func (r Runner) run(ctx context.Context, c *Case) (Behaviour, error) {
	if r.Implementation == nil {
		return reference{}.Run(ctx, c, r.limits())
	}
	return r.Implementation.Run(ctx, c, r.limits())
}

func (r Runner) runsToItsEnd(ctx context.Context, c *Case) bool {
	outcome, err := InProcess(sem.Eval).outcome(ctx, c, r.limits())
	return err == nil && outcome.Status == sem.OK
}

func (r Runner) limits() sem.Limits {
	limits := r.Limits
	limits.Timeout, limits.Steps = cmp.Or(limits.Timeout, DefaultTimeout), cmp.Or(limits.Steps, DefaultSteps)
	return limits
}

// each does n pieces of work in parallel. It stops at the first error, and returns when all that it began has ended.
func (r Runner) each(ctx context.Context, task string, n int, work func(ctx context.Context, i int) error) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var (
		workers sync.WaitGroup
		next    atomic.Int64
	)
	done := r.counter(task, n)
	for range min(n, max(1, cmp.Or(r.Jobs, runtime.GOMAXPROCS(0)))) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < n && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				if err := work(ctx, i); err != nil {
					stop(err)
				}
				done()
			}
		})
	}
	workers.Wait()
	return context.Cause(ctx)
}

// counter returns a function that reports one more piece of a task as done.
func (r Runner) counter(task string, total int) func() {
	if r.Progress == nil {
		return func() {}
	}
	var lock sync.Mutex
	done := 0
	r.Progress(task, done, total)
	return func() {
		lock.Lock()
		defer lock.Unlock()
		done++
		r.Progress(task, done, total)
	}
}

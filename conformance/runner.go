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
	// Limits bound each run; a [Command] heeds only the time limit.
	// If that is 0, the implementation's adapts to how long it takes.
	Limits sem.Limits
	Jobs   int // how many programs run at once; by default, one for each processor
	// Known lists the programs that are expected to fail. A campaign also avoids the bugs that the built-in cases on
	// the list show.
	Known KnownFailures
	// KnownBugs are programs, such as saved witnesses, whose bugs a comparison avoids and does not report.
	KnownBugs []*Case
	// Lenient lets a case's expectation go where the definition is silent: a difference after a caveat is
	// inconclusive.
	Lenient bool
	// Portable skips the cases that raise a caveat or rest on a choice of sem's, and generates only programs that the
	// language's own document decides.
	Portable bool
	// Without names features, as [Recipe.Without] does. Programs that use one are skipped, and none is generated.
	Without []string
	// Stage is the phase of a compiler that the implementation is. It is judged by what sem's own phase does.
	Stage Stage
	// Lines makes the line numbers in a stage's trees count.
	Lines bool
	// Exact makes line ends and the encoding of the output count.
	Exact bool
	// Reductions is the most disagreements that a comparison reduces. 0 means DefaultReductions, and -1 none.
	Reductions int
	// Progress, if set, is told of each piece of work that is done, one call at a time.
	Progress func(task string, done, total int)
	// Found, if set, is told of each finding as it is made. More programs may join the finding later.
	Found func(*Finding)
}

// Conform judges the implementation by the cases' expectations.
// If ctx ends, it returns that error with a report on the cases that were finished.
func (r Runner) Conform(ctx context.Context, cases []*Case) (*Report, error) {
	b, err := r.newBench(cases)
	if err != nil {
		return nil, err
	}
	trials := make([]*trial, len(cases))
	err = r.each(ctx, "running", len(cases), func(ctx context.Context, i int) (err error) {
		trials[i], err = b.conform(ctx, cases[i])
		return err
	})
	return b.report(ctx, trials, err)
}

func (r Runner) limits() sem.Limits {
	limits := r.Limits
	limits.Timeout = cmp.Or(limits.Timeout, DefaultTimeout)
	limits.Steps = cmp.Or(limits.Steps, DefaultSteps)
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
					return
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

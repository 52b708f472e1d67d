package source

import (
	"context"
	"errors"
	"fmt"
)

// A Budget keeps the stages before a run within the limits on time and memory.
//
// Every token and phrase leads to its file, so the budget travels in [File.Budget], and no stage has to pass it on.
// A stage calls [Span.Poll] or [Span.Spend] as it goes. They panic with a [Stop] once the budget has run out,
// and whoever made the budget recovers that. A file with no budget has no limits.
type Budget struct {
	ctx          context.Context
	limit, spent int64 // bytes
}

// A Stop is the panic of a stage that has reached a limit.
type Stop struct{ Diagnostic }

// leastMemory is what a budget allows under any memory limit, so that a low limit on a run still lets it begin.
const leastMemory = 8 << 20

// NewBudget returns a budget of so many bytes, which also runs out when ctx is done.
func NewBudget(ctx context.Context, memory int64) *Budget { return &Budget{ctx: ctx, limit: memory} }

// Lift ends the budget's hold on its files.
func (b *Budget) Lift() { b.ctx = nil }

func (s Span) budget() *Budget {
	if s.File == nil || s.File.Budget == nil || s.File.Budget.ctx == nil {
		return nil
	}
	return s.File.Budget
}

// Expired reports whether Poll would stop the stage.
func (s Span) Expired() bool {
	b := s.budget()
	return b != nil && b.ctx.Err() != nil
}

// Poll stops the stage here if the time is up.
func (s Span) Poll() {
	if s.Expired() {
		s.Exceed(Interruption(s.budget().ctx))
	}
}

// Spend is Poll for a stage that is about to need more memory.
func (s Span) Spend(bytes int64) {
	if b := s.budget(); b != nil {
		b.spent += bytes
		if b.spent > max(b.limit, leastMemory) {
			s.Exceed(fmt.Sprintf("the source is too long to check within the memory limit of %s (--max-memory)",
				Bytes(b.limit)))
		}
	}
	s.Poll()
}

// Exceed stops the stage here, if the file has a budget.
func (s Span) Exceed(message string) {
	if s.budget() != nil {
		panic(Stop{Errorf(LimitError, s, "%s", message)})
	}
}

// Await is for work that cannot poll. If the time is up first, Await stops the stage and leaves
// the work to end by itself, so the work must change nothing that others use.
func (s Span) Await(work func()) {
	b := s.budget()
	if b == nil {
		work()
		return
	}
	panicked := make(chan any, 1)
	go func() {
		defer func() { panicked <- recover() }()
		work()
	}()
	select {
	case bug := <-panicked:
		if bug != nil {
			panic(bug)
		}
	case <-b.ctx.Done():
		s.Poll()
	}
}

// Interruption says why a context that is done has ended a run.
func Interruption(ctx context.Context) string {
	if cause := context.Cause(ctx); !errors.Is(cause, context.Canceled) {
		return cause.Error()
	}
	return "the run was interrupted"
}

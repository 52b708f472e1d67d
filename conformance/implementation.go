package conformance

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// An Implementation runs programs. It must be safe for concurrent use.
type Implementation interface {
	// Run says what a case's program did.
	// An error means that the implementation could not be run, and ends the whole test.
	Run(ctx context.Context, c *Case, limits sem.Limits) (Behaviour, error)
}

// A Behaviour is what an implementation did with a program.
type Behaviour struct {
	Status  sem.Status
	Output  string
	Result  *string // the final value, or "" if there is none; nil if the implementation does not say
	Line    int     // of the first error; 0 if the implementation does not say
	Message string  // why it failed
	// Transcript has the first and last lines of what it printed besides the program's output.
	Transcript string
	// Compiled says that it is known to have accepted the program, whatever became of the run.
	Compiled bool
	// MessageInOutput says that Output ends with the message, from a point that is not known.
	MessageInOutput bool

	// Heading is the start of its error, if its preset has errors in a form that is compared.
	Heading string
}

// The statuses that a Behaviour may have besides sem's own.
const (
	// Failure is an error in an unknown phase. It meets any expectation of failure.
	Failure sem.Status = "failure"
	// Refused is an error that was found before the program was run, in its syntax or by its checks.
	Refused sem.Status = "refused"
	// Crashed is a run that a signal ended. It meets no expectation.
	Crashed sem.Status = "crashed"
	// Runaway is a run that had to be stopped, for its time or its output.
	Runaway sem.Status = "runaway"
)

// MaxOutput is the most bytes that a program may print.
const MaxOutput = 16 << 20

var errTooMuchOutput = fmt.Errorf("it printed more than %d MiB", MaxOutput>>20)

// A cappedOutput collects text, and refuses what goes past MaxOutput.
type cappedOutput struct{ text strings.Builder }

func (o *cappedOutput) Write(p []byte) (int, error) {
	if o.text.Len()+len(p) > MaxOutput {
		return 0, errTooMuchOutput
	}
	return o.text.Write(p)
}

// InProcess is an implementation that is a function like [sem.Eval]. It should heed its context, which carries the
// time limit. It may write to Options.Stdout, or give its output in the outcome. A panic counts as an internal error.
type InProcess func(context.Context, []sem.Source, sem.Options) (*sem.Outcome, error)

// Run implements [Implementation].
func (eval InProcess) Run(ctx context.Context, c *Case, limits sem.Limits) (b Behaviour, err error) {
	defer func() {
		if bug := recover(); bug != nil {
			b, err = Behaviour{Status: sem.InternalError, Message: fmt.Sprint("panic: ", bug)}, nil
		}
	}()
	ctx, cancel := withTimeout(ctx, limits)
	defer cancel()
	outcome, err := eval.outcome(ctx, c, limits)
	switch {
	case errors.Is(err, errTooMuchOutput):
		return Behaviour{Status: Runaway, Message: err.Error()}, nil
	case ctx.Err() != nil && (err != nil || outcome.Status == sem.Limit):
		return Behaviour{Status: Runaway, Message: context.Cause(ctx).Error()}, nil
	case err != nil:
		return Behaviour{}, err
	}
	return behaviourOf(outcome), nil
}

func (eval InProcess) outcome(ctx context.Context, c *Case, limits sem.Limits) (*sem.Outcome, error) {
	var output cappedOutput
	options := c.Options()
	options.Limits, options.Stdout = limits, &output
	outcome, err := eval(ctx, c.sources(), options)
	if err == nil {
		outcome.Stdout = output.text.String() + outcome.Stdout
	}
	return outcome, err
}

func withTimeout(ctx context.Context, limits sem.Limits) (context.Context, context.CancelFunc) {
	if limits.Timeout == 0 {
		return context.WithCancel(ctx)
	}
	cause := fmt.Errorf("it reached the time limit of %v (--timeout)", limits.Timeout)
	return context.WithTimeoutCause(ctx, limits.Timeout, cause)
}

func behaviourOf(o *sem.Outcome) Behaviour {
	first := firstError(o)
	b := Behaviour{
		Status: o.Status, Output: o.Stdout, Result: o.Result,
		Line: first.Span.Position().Line, Message: first.Message,
	}
	if b.Result == nil {
		b.Result = new("")
	}
	return b
}

// reference is sem itself, watched by an observer if there is one.
type reference struct{ observer spec.Observer }

func (r reference) Run(ctx context.Context, c *Case, limits sem.Limits) (Behaviour, error) {
	b, err := InProcess(func(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
		if r.observer != nil {
			options.Observer, options.TypeObserver = r.observer, r.observer
		}
		if c.stage.isFront() {
			return c.stage.perform(ctx, sources, options)
		}
		if c.CheckOnly {
			return sem.CheckContext(ctx, sources, options)
		}
		return sem.Eval(ctx, sources, options)
	}).Run(ctx, c, limits)
	if err != nil { // One file that is not text should not end a suite.
		b = Behaviour{Status: unreadableProgram, Message: err.Error()}
	}
	return b, nil
}

const unreadableProgram sem.Status = "unreadable"

package sem

import (
	"cmp"
	"context"
	"io"

	"github.com/sem-lang/sem/spec"
)

// DefaultTraceSteps is the step limit of a trace whose options set none.
const DefaultTraceSteps = 100_000

// TraceOptions say which derivation to write, and how.
type TraceOptions struct {
	Types  bool // the typing derivation, not the evaluation
	Format spec.Format
	spec.View
}

// Trace writes a program's derivation as it is made. The program's output appears in the derivation, not in the outcome.
func Trace(ctx context.Context, w io.Writer, sources []Source, options Options, trace TraceOptions) (*Outcome, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	renderer, err := spec.NewRenderer(cancellingWriter{w, stop}, trace.Format, trace.Types)
	if err != nil {
		return nil, err
	}
	options.Limits.Steps = cmp.Or(options.Limits.Steps, DefaultTraceSteps)
	if options.Stdout == nil {
		options.Stdout = io.Discard
	}
	return carryOut(sources, options, func(j *job) error {
		if trace.Types {
			j.TypeObserver = trace.Select(renderer)
			j.compile(checked)
			return renderer.Close()
		}
		j.Observer = trace.Select(renderer)
		err := j.evaluate(ctx)
		return cmp.Or(renderer.Close(), err)
	})
}

// A cancellingWriter ends a run when no one is reading its trace any more.
type cancellingWriter struct {
	io.Writer
	cancel context.CancelFunc
}

func (w cancellingWriter) Write(p []byte) (int, error) {
	n, err := w.Writer.Write(p)
	if err != nil {
		w.cancel()
	}
	return n, err
}

package sem

import (
	"cmp"
	"context"
	"io"

	"github.com/sem-lang/sem/internal/pipeline"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/derivation"
	"github.com/sem-lang/sem/syntax"
)

// DefaultTraceSteps is the step limit of a trace whose options set none.
const DefaultTraceSteps = 100_000

// Blanks say what an exercise leaves to fill in: the Rules, the Results, or both.
type Blanks = derivation.Blanks

// TraceOptions say which derivation to write, and how.
type TraceOptions struct {
	Types  bool // the typing derivation, not the evaluation
	Format spec.Format
	Colour bool // text is for a terminal
	spec.View

	// Fragment makes LaTeX a part for a slide or an article, and not a whole document.
	Fragment bool
	// Blank makes LaTeX or HTML an exercise.
	Blank Blanks
}

// Trace writes a program's derivation, as far as it goes if the program fails or reaches a limit.
// Text and JSON are written as they are made. The program's output appears in the derivation, not in the outcome.
func Trace(ctx context.Context, w io.Writer, sources []Source, options Options, trace TraceOptions) (*Outcome, error) {
	return carryOut(ctx, sources, options.forTracing(), func(j *pipeline.Job, _ *Outcome) error {
		if trace.Types {
			return j.Trace(w, trace.forWriter(), func() error { return check(j) })
		}
		return j.Trace(w, trace.forWriter(), j.Evaluate)
	})
}

// TraceUnchecked is [RunUnchecked] for a back end that reports whole judgements to the observer in its options.
// It writes them as [Trace] does.
func TraceUnchecked(
	ctx context.Context, w io.Writer, sources []Source, options Options, trace TraceOptions,
	backEnd BackEnd[syntax.Node],
) (*Outcome, error) {
	literal := trace.forWriter()
	literal.Literal = true
	return carryOut(ctx, sources, options.forTracing(), func(j *pipeline.Job, outcome *Outcome) error {
		return j.Trace(w, literal, func() error { return runUnchecked(j, options, outcome, backEnd) })
	})
}

func (o Options) forTracing() Options {
	o.Limits.Steps = cmp.Or(o.Limits.Steps, DefaultTraceSteps)
	if o.Stdout == nil {
		o.Stdout = io.Discard
	}
	return o
}

func (t TraceOptions) forWriter() derivation.Options {
	options := derivation.Options{
		Stage: spec.Evaluation, View: t.View, Format: t.Format, Colour: t.Colour, Fragment: t.Fragment, Blank: t.Blank,
	}
	if t.Types {
		options.Stage = spec.Typing
	}
	return options
}

package sem

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/derivation"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// DefaultTraceSteps is the step limit of a trace whose options set none.
const DefaultTraceSteps = 100_000

// TraceOptions say which derivation to write, and how.
type TraceOptions struct {
	Types  bool // the typing derivation, not the evaluation
	Format spec.Format
	Colour bool // text is for a terminal
	spec.View

	// Fragment makes LaTeX a part for a slide or an article, and not a whole document.
	Fragment bool
	// Blank makes LaTeX or HTML an exercise.
	Blank derivation.Blanks
}

// Trace writes a program's derivation, as far as it goes if the program fails or reaches a limit.
// Text and JSON are written as they are made. The program's output appears in the derivation, not in the outcome.
func Trace(ctx context.Context, w io.Writer, sources []Source, options Options, trace TraceOptions) (*Outcome, error) {
	return carryOut(ctx, sources, options.forTracing(), func(j *job) error {
		return j.writeDerivation(w, j.derivationOptions(trace), func() error {
			if trace.Types {
				j.compile(checked)
				return nil
			}
			j.wholeValues = trace.All
			return j.evaluate()
		})
	})
}

// TraceUnchecked is [RunUnchecked] for a back end that reports whole judgements to the observer in its options.
// It writes them as [Trace] does.
func TraceUnchecked(
	ctx context.Context, w io.Writer, sources []Source, options Options, trace TraceOptions, backEnd BackEnd[syntax.Node],
) (*Outcome, error) {
	return carryOut(ctx, sources, options.forTracing(), func(j *job) error {
		literal := j.derivationOptions(trace)
		literal.Literal = true
		return j.writeDerivation(w, literal, func() error { return j.runUnchecked(backEnd) })
	})
}

func (o Options) forTracing() Options {
	o.Limits.Steps = cmp.Or(o.Limits.Steps, DefaultTraceSteps)
	if o.Stdout == nil {
		o.Stdout = io.Discard
	}
	return o
}

// writeDerivation makes a writer the observer of one stage, for as long as some work takes.
func (j *job) writeDerivation(w io.Writer, options derivation.Options, work func() error) error {
	writer, err := derivation.NewWriter(cancellingWriter{w, j.stop}, options)
	if err != nil {
		return err
	}
	if options.Stage == spec.Typing {
		j.TypeObserver = writer
	} else {
		j.Observer = writer.Observer
	}
	err = work()
	j.budget.Lift()
	return cmp.Or(writer.Close(), err)
}

func (j *job) derivationOptions(trace TraceOptions) derivation.Options {
	options := derivation.Options{
		View: trace.View, Format: trace.Format, Colour: trace.Colour,
		Language: j.language.Name, Edition: j.Edition, Stage: spec.Evaluation,
		Title:  strings.Join(syntax.Map(j.files, func(f *source.File) string { return f.Name }), ", "),
		Tokens: j.colourableTokens, Fragment: trace.Fragment, Blank: trace.Blank,
	}
	full := fmt.Errorf("the derivation reached the memory limit of %s (--max-memory)", source.Bytes(j.Limits.Memory))
	options.Memory, options.Overflow = j.Limits.Memory, func() { j.stop(full) }
	if trace.Types {
		options.Stage = spec.Typing
	}
	return options
}

func (j *job) colourableTokens(file *source.File) []derivation.Token {
	return syntax.Map(j.language.stages.tokens(j, file), func(t syntax.Token) derivation.Token {
		return derivation.Token{Span: t.Span, Keyword: t.Kind == syntax.Keyword}
	})
}

// A cancellingWriter ends a run when no one is reading its trace any more.
type cancellingWriter struct {
	io.Writer
	cancel context.CancelCauseFunc
}

func (w cancellingWriter) Write(p []byte) (int, error) {
	n, err := w.Writer.Write(p)
	if err != nil {
		w.cancel(nil)
	}
	return n, err
}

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
}

// Trace writes a program's derivation, as far as it goes if the program fails or reaches a limit.
// Text and JSON are written as they are made. The program's output appears in the derivation, not in the outcome.
func Trace(ctx context.Context, w io.Writer, sources []Source, options Options, trace TraceOptions) (*Outcome, error) {
	options.Limits.Steps = cmp.Or(options.Limits.Steps, DefaultTraceSteps)
	if options.Stdout == nil {
		options.Stdout = io.Discard
	}
	return carryOut(ctx, sources, options, func(j *job) error {
		writer, err := derivation.NewWriter(cancellingWriter{w, j.stop}, j.derivationOptions(trace))
		if err != nil {
			return err
		}
		if trace.Types {
			j.TypeObserver = writer
			j.compile(checked)
		} else {
			j.Observer, j.wholeValues = writer, trace.All
			err = j.evaluate()
		}
		j.budget.Lift()
		return cmp.Or(writer.Close(), err)
	})
}

func (j *job) derivationOptions(trace TraceOptions) derivation.Options {
	options := derivation.Options{
		View: trace.View, Format: trace.Format, Colour: trace.Colour, Language: j.language.Name, Stage: spec.Evaluation,
		Title:  strings.Join(syntax.Map(j.files, func(f *source.File) string { return f.Name }), ", "),
		Tokens: j.colourableTokens,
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

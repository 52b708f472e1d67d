package literal

import (
	"context"
	"errors"
	"io"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// Trace is [sem.Trace] for the literal derivation, whose steps are whole judgements in the rules' own notation.
func (r *Rules) Trace(
	ctx context.Context, w io.Writer, sources []sem.Source, options sem.Options, trace sem.TraceOptions,
) (*sem.Outcome, error) {
	if trace.Core {
		return nil, errors.New("a literal derivation is by the language's own rules, and has no steps of the core")
	}
	j := &job{rules: r, last: spec.Evaluation, showsAll: trace.All}
	if trace.Types {
		j.last = spec.Typing
	}
	if err := j.prepare(sources, options); err != nil {
		return nil, err
	}
	return sem.TraceUnchecked(ctx, w, sources, options, trace, j.backEnd)
}

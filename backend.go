package sem

import (
	"context"

	"github.com/sem-lang/sem/semantics"
	"github.com/sem-lang/sem/syntax"
)

// The limits of a run whose options set none.
const (
	DefaultDepth  = semantics.DefaultDepth
	DefaultMemory = semantics.DefaultMemory
)

// A BackEnd runs a checked program in some other way than by the rules, and completes the outcome.
// Checked is what the language's package under types gives.
//
// Its context carries what is left of the time limit. Its options always have a Stdout and a memory limit.
type BackEnd[Checked any] func(context.Context, Checked, Options, *Outcome) error

// RunChecked checks a program and, if it passes, hands its checked tree to a back end.
// The machines of package conformance/machine start here.
func RunChecked[Checked any](
	ctx context.Context, sources []Source, options Options, backEnd BackEnd[Checked],
) (*Outcome, error) {
	return carryOut(ctx, sources, options, func(j *job) error {
		program := j.compile(checked).checked
		if program == nil {
			return nil
		}
		j.budget.Lift()
		defer j.outcome.classify()
		return j.collectingOutput(func() error { return backEnd(j.ctx, program.(Checked), j.Options, j.outcome) })
	})
}

// RunUnchecked hands a program's desugared tree to a back end that applies the static judgements itself.
// The literal interpreter of package conformance/literal starts here.
func RunUnchecked(ctx context.Context, sources []Source, options Options, backEnd BackEnd[syntax.Node]) (*Outcome, error) {
	return carryOut(ctx, sources, options, func(j *job) error { return j.runUnchecked(backEnd) })
}

func (j *job) runUnchecked(backEnd BackEnd[syntax.Node]) error {
	tree := j.compile(desugared).tree
	if tree == nil {
		return nil
	}
	defer func() {
		j.sort(j.outcome.Diagnostics)
		j.outcome.classify()
	}()
	return j.collectingOutput(func() error { return backEnd(j.ctx, tree, j.Options, j.outcome) })
}

// WithChecked is [RunChecked] for a back end that needs no context and does not use the options.
func WithChecked[Checked any](
	sources []Source, options Options, backEnd func(Checked, *Outcome) error,
) (*Outcome, error) {
	return RunChecked(context.Background(), sources, options,
		func(_ context.Context, program Checked, _ Options, outcome *Outcome) error {
			return backEnd(program, outcome)
		})
}

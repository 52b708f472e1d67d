package sem

import (
	"context"

	"github.com/sem-lang/sem/internal/pipeline"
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
	return carryOut(ctx, sources, options, func(j *pipeline.Job, outcome *Outcome) error {
		program := j.Compile(pipeline.Checked).Checked
		if program == nil {
			return nil
		}
		j.LiftBudget()
		return backEnd.run(j, program.(Checked), options, outcome)
	})
}

// RunUnchecked hands a program's desugared tree to a back end that applies the static judgements itself.
// The literal interpreter of package conformance/literal starts here.
func RunUnchecked(
	ctx context.Context, sources []Source, options Options, backEnd BackEnd[syntax.Node],
) (*Outcome, error) {
	return carryOut(ctx, sources, options, func(j *pipeline.Job, outcome *Outcome) error {
		return runUnchecked(j, options, outcome, backEnd)
	})
}

func runUnchecked(j *pipeline.Job, options Options, outcome *Outcome, backEnd BackEnd[syntax.Node]) error {
	tree := j.Compile(pipeline.Desugared).Tree
	if tree == nil {
		return nil
	}
	defer func() { j.Sort(j.Diagnostics) }()
	return backEnd.run(j, tree, options, outcome)
}

// run gives the back end the options and the outcome as the job has them, and gives the job what it adds.
func (backEnd BackEnd[Checked]) run(j *pipeline.Job, program Checked, options Options, outcome *Outcome) error {
	return j.Run(func(ctx context.Context) error {
		options.Stdout, options.Limits = j.Stdout, j.Limits
		options.Observer, options.TypeObserver = j.Observer, j.TypeObserver
		outcome.take(j.Record)
		defer func() { j.Record = outcome.record() }()
		return backEnd(ctx, program, options, outcome)
	})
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

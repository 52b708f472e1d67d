package sem

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/sem-lang/sem/syntax/source"
)

// A job is one request about one program.
type job struct {
	Options
	language Language
	files    []*source.File
	typed    func(source.Located, fmt.Stringer)
	outcome  *Outcome

	// ctx is done when the caller's is, at the time limit, or when stop is called with a reason.
	ctx    context.Context
	stop   context.CancelCauseFunc
	budget *source.Budget

	wholeValues bool // a trace abbreviates none
}

// carryOut decodes a program and works on it, within the limits. A panic becomes an internal error.
func carryOut(
	ctx context.Context, sources []Source, options Options, work func(*job) error,
) (outcome *Outcome, err error) {
	language, err := LanguageFor(sources, options)
	if err != nil {
		return nil, err
	}
	j := &job{Options: options, language: language, outcome: NewOutcome()}
	defer j.startClock(ctx)()
	j.Limits.Memory = cmp.Or(j.Limits.Memory, DefaultMemory)
	j.budget = source.NewBudget(j.ctx, j.Limits.Memory)
	defer j.budget.Lift()
	for _, s := range sources {
		file, err := j.decode(s)
		if errors.Is(err, source.ErrTooLarge) {
			at := source.Span{File: &source.File{Name: s.Name}}
			return NewOutcome(source.Errorf(source.LimitError, at, "%v", err)), nil
		} else if err != nil {
			return nil, err
		}
		file.Budget = j.budget
		j.files = append(j.files, file)
	}
	defer func() {
		if bug := recover(); bug != nil {
			j.reportWhole(source.InternalError, fmt.Sprintf("%v; this is a bug in sem", bug))
			j.outcome.Status, outcome = InternalError, j.outcome
		}
	}()
	j.withinBudget(func() { err = work(j) })
	return j.outcome, err
}

func (j *job) decode(s Source) (*source.File, error) {
	if j.isVirginia() {
		return source.DecodeBytes(s.Name, s.Text)
	}
	return source.Decode(s.Name, s.Text)
}

// startClock gives the job its context, and returns a function that releases it.
func (j *job) startClock(ctx context.Context) (release func()) {
	cancel := func() {}
	if limit := j.Limits.Timeout; limit != 0 {
		reason := fmt.Errorf("the run reached the time limit of %v (--timeout)", limit)
		ctx, cancel = context.WithTimeoutCause(ctx, limit, reason)
	}
	j.ctx, j.stop = context.WithCancelCause(ctx)
	return func() {
		j.stop(nil)
		cancel()
	}
}

// withinBudget reports the limit, if the work stops at one.
func (j *job) withinBudget(work func()) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case source.Stop:
			j.report(source.Diagnostics{reason.Diagnostic})
		default:
			panic(reason)
		}
	}()
	work()
}

func (j *job) compile(last phase) (made product) {
	j.withinBudget(func() { made = j.language.stages.run(j, last) })
	return made
}

// report adds a stage's diagnostics to the outcome, and says whether the next stage can run.
func (j *job) report(diagnostics source.Diagnostics) bool {
	j.sort(diagnostics)
	j.outcome.Diagnostics = append(j.outcome.Diagnostics, diagnostics...)
	j.outcome.classify()
	return j.outcome.Status == OK
}

// sort leaves those of Cool's edition virginia as they are: the first is the one that its reference reports.
func (j *job) sort(diagnostics source.Diagnostics) {
	if !j.isVirginia() {
		diagnostics.Sort(j.files)
	}
}

// reportWhole reports a fault that has no place but the program as a whole.
func (j *job) reportWhole(kind source.Kind, message string) {
	j.report(source.Diagnostics{source.Errorf(kind, source.Span{File: j.files[0]}, "%s", message)})
}

// outputShare is the fraction of the memory limit that an outcome's Stdout may take.
// It leaves room for the copies that joining and encoding it make.
const outputShare = 8

// collectingOutput runs a back end. If the options name no writer, the output goes into the outcome.
func (j *job) collectingOutput(run func() error) error {
	if j.Stdout != nil {
		return run()
	}
	full := fmt.Errorf("the output that is kept passed 1/%d of the memory limit of %s (--max-memory)",
		outputShare, source.Bytes(j.Limits.Memory))
	output := &collector{room: j.Limits.Memory / outputShare, overflow: func() { j.stop(full) }}
	j.Stdout = output
	defer func() { // Even a bug in sem must not lose the output.
		j.outcome.Stdout += string(bytes.Join(output.pieces, nil))
		if j.outcome.classify(); output.room < 0 && j.outcome.Status != Limit {
			j.outcome.Diagnostics, j.outcome.Result = j.outcome.warnings(), nil
			j.reportWhole(source.LimitError, full.Error())
		}
	}()
	return run()
}

// A collector keeps as much output as it has room for. It keeps pieces, since one growing buffer leaves much garbage.
type collector struct {
	pieces   [][]byte
	room     int64 // below 0 once output has been dropped
	overflow func()
}

func (c *collector) Write(p []byte) (int, error) {
	const pieceSize = 64 << 10
	kept := p[:max(0, min(int64(len(p)), c.room))]
	if last := len(c.pieces) - 1; last >= 0 && len(c.pieces[last])+len(kept) <= pieceSize {
		c.pieces[last] = append(c.pieces[last], kept...)
	} else {
		c.pieces = append(c.pieces, bytes.Clone(kept))
	}
	if c.room -= int64(len(p)); c.room < 0 {
		c.overflow()
	}
	return len(p), nil
}

package pipeline

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"github.com/sem-lang/sem/semantics"
	"github.com/sem-lang/sem/syntax/source"
)

// Evaluate checks the program and runs it by the rules. Its error is that of the program's input or output.
func (j *Job) Evaluate() error {
	program := j.Compile(Lowered).Core
	if program == nil {
		return nil
	}
	j.LiftBudget()
	return j.Run(func(ctx context.Context) error {
		run := semantics.Run(ctx, program, semantics.Config{
			Input: j.Stdin, Output: j.Stdout, Errors: j.Stderr,
			Limits: j.Limits, Observer: j.Observer, WholeValues: j.wholeValues,
		})
		j.Caveats = append(j.Caveats, run.Caveats...)
		if run.HasValue {
			j.Result = &run.Value
		}
		if run.Failure != nil {
			j.Report(source.Diagnostics{*run.Failure})
		}
		return run.StreamError
	})
}

// LiftBudget says that the checks are over. What follows must keep to the limits by itself.
func (j *Job) LiftBudget() { j.budget.Lift() }

// outputShare is the fraction of the memory limit that the output in a record may take.
// It leaves room for the copies that joining and encoding it make.
const outputShare = 8

// Run calls a back end with the job's context, and with a Stdout in the job.
// If the request has none, the output goes into the record.
func (j *Job) Run(backEnd func(context.Context) error) error {
	if j.Stdout != nil {
		return backEnd(j.ctx)
	}
	full := fmt.Errorf("the output that is kept passed 1/%d of the memory limit of %s (--max-memory)",
		outputShare, source.Bytes(j.Limits.Memory))
	output := &collector{room: j.Limits.Memory / outputShare, overflow: func() { j.stop(full) }}
	j.Stdout = output
	defer func() { // Even a bug in sem must not lose the output.
		j.Output += string(bytes.Join(output.pieces, nil))
		if output.room < 0 {
			j.endAtLimit(full)
		}
	}()
	return backEnd(j.ctx)
}

// endAtLimit makes a limit the end of the run, for a back end that went on for a while before it noticed.
func (j *Job) endAtLimit(limit error) {
	if first, failed := j.Diagnostics.FirstError(); failed && first.Kind == source.LimitError {
		return
	}
	j.Diagnostics = slices.DeleteFunc(j.Diagnostics, func(d source.Diagnostic) bool { return d.Kind != source.Warning })
	j.Result = nil
	j.reportFile(source.LimitError, j.Files[0], limit.Error())
}

// A collector keeps as much output as it has room for. It keeps pieces, since a growing buffer leaves much garbage.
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
	c.room -= int64(len(p))
	if c.room < 0 {
		c.overflow()
	}
	return len(p), nil
}

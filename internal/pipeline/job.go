package pipeline

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/sem-lang/sem/semantics"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Source is one file of a program, as it was saved.
type Source struct {
	Name string
	Text []byte
}

// A Request is a program, with the options for reading and running it. The Options of package sem say what each means.
type Request struct {
	Sources  []Source
	Language *Language
	Edition  string

	Stdin          io.Reader
	Stdout, Stderr io.Writer
	Limits         semantics.Limits
	Seed           int64

	ModulePath []string
	ReadModule func(path string) ([]byte, error)

	Observer, TypeObserver spec.Observer
}

// A Record is what a job has found so far.
type Record struct {
	Diagnostics, Caveats source.Diagnostics
	Output               string  // empty if the request has a Stdout
	Result               *string // the final value, if there is one
}

// A Job is a request that is being carried out.
type Job struct {
	Request
	Record
	Files []*source.File
	// Typed, if it is set, is told the type of each phrase that is checked.
	Typed func(source.Located, fmt.Stringer)

	// ctx is done when the caller's is, at the time limit, or when stop is called with a reason.
	ctx    context.Context
	stop   context.CancelCauseFunc
	budget *source.Budget

	wholeValues bool // a trace abbreviates no value
}

// CarryOut decodes a program and works on it, within the limits. The record is nil if a source is not text.
func CarryOut(ctx context.Context, request Request, work func(*Job) error) (record *Record, err error) {
	j := &Job{Request: request}
	defer j.startClock(ctx)()
	j.Limits.Memory = cmp.Or(j.Limits.Memory, semantics.DefaultMemory)
	j.budget = source.NewBudget(j.ctx, j.Limits.Memory)
	defer j.budget.Lift()
	for _, s := range j.Sources {
		file, err := j.decode(s)
		if errors.Is(err, source.ErrTooLarge) {
			j.reportFile(source.LimitError, &source.File{Name: s.Name}, err.Error())
			return &j.Record, nil
		} else if err != nil {
			return nil, err
		}
		file.Budget = j.budget
		j.Files = append(j.Files, file)
	}
	defer func() {
		if bug := recover(); bug != nil {
			j.reportFile(source.InternalError, j.Files[0], fmt.Sprintf("%v; this is a bug in sem", bug))
			record = &j.Record
		}
	}()
	j.withinBudget(func() { err = work(j) })
	return &j.Record, err
}

func (j *Job) decode(s Source) (*source.File, error) {
	if j.IsVirginia() {
		return source.DecodeBytes(s.Name, s.Text)
	}
	return source.Decode(s.Name, s.Text)
}

// startClock gives the job its context, and returns a function that releases it.
func (j *Job) startClock(ctx context.Context) (release func()) {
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
func (j *Job) withinBudget(work func()) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case source.Stop:
			j.Report(source.Diagnostics{reason.Diagnostic})
		default:
			panic(reason)
		}
	}()
	work()
}

// Failed reports whether an error has been recorded.
func (j *Job) Failed() bool { return j.Diagnostics.HasErrors() }

// Report records a stage's diagnostics.
func (j *Job) Report(diagnostics source.Diagnostics) {
	j.Sort(diagnostics)
	j.Diagnostics = append(j.Diagnostics, diagnostics...)
}

// Sort puts diagnostics in the order of their places. Those of Cool's edition virginia stay in the order in which they
// were found, since the first of them is the one that its reference reports.
func (j *Job) Sort(diagnostics source.Diagnostics) {
	if !j.IsVirginia() {
		diagnostics.Sort(j.Files)
	}
}

// reportFile records a fault that has no place but a file as a whole.
func (j *Job) reportFile(kind source.Kind, file *source.File, message string) {
	j.Report(source.Diagnostics{source.Errorf(kind, source.Span{File: file}, "%s", message)})
}

package sem

import (
	"slices"

	"github.com/sem-lang/sem/internal/pipeline"
	"github.com/sem-lang/sem/syntax/source"
)

// A Diagnostic is an error or a warning, with its place. Its String method lays it out as the command does.
type Diagnostic = source.Diagnostic

// An Outcome is what became of a program.
type Outcome struct {
	Status      Status       `json:"outcome"`
	Stdout      string       `json:"stdout"`           // empty if Options.Stdout took the output
	Result      *string      `json:"result,omitempty"` // the final value, if there is one
	Diagnostics []Diagnostic `json:"diagnostics"`
	// Caveats are the points, left open by the language's definition, on which the run depended.
	Caveats []Diagnostic `json:"caveats"`
}

// A Status classifies an outcome.
type Status string

// The statuses.
const (
	OK            Status = "ok"
	RuntimeError  Status = "runtime-error"
	SyntaxError   Status = "syntax-error"
	StaticError   Status = "static-error"
	Limit         Status = "limit"
	InternalError Status = "internal-error"
)

// ExitCode returns the status that the command exits with.
func (s Status) ExitCode() int {
	return map[Status]int{OK: 0, RuntimeError: 1, SyntaxError: 3, StaticError: 4, Limit: 5, InternalError: 70}[s]
}

// NewOutcome returns the outcome of a program with the given diagnostics: the first error decides its status.
func NewOutcome(diagnostics ...Diagnostic) *Outcome {
	outcome := &Outcome{Status: OK, Diagnostics: append([]Diagnostic{}, diagnostics...), Caveats: []Diagnostic{}}
	outcome.classify()
	return outcome
}

// take makes the outcome say what a job's record does. Its lists are never nil, so that JSON has them.
func (o *Outcome) take(record pipeline.Record) {
	o.Stdout, o.Result = record.Output, record.Result
	o.Diagnostics = append([]Diagnostic{}, record.Diagnostics...)
	o.Caveats = append([]Diagnostic{}, record.Caveats...)
	o.classify()
	if slices.ContainsFunc(o.Diagnostics, func(d Diagnostic) bool { return d.Kind == source.InternalError }) {
		o.Status = InternalError // A bug in sem casts doubt on any error before it.
	}
}

func (o *Outcome) record() pipeline.Record {
	return pipeline.Record{Diagnostics: o.Diagnostics, Caveats: o.Caveats, Output: o.Stdout, Result: o.Result}
}

func (o *Outcome) classify() {
	if first, failed := source.Diagnostics(o.Diagnostics).FirstError(); failed {
		o.Status = map[source.Kind]Status{
			source.RuntimeError: RuntimeError, source.SyntaxError: SyntaxError, source.StaticError: StaticError,
			source.LimitError: Limit, source.InternalError: InternalError,
		}[first.Kind]
	}
}

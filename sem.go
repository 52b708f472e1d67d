// Package sem is an executable definition of five teaching languages: Cool, Grace, groo, O and Tard.
//
// [Eval] checks and runs a program, [Check] only checks it, [Trace] writes its
// derivation, and [Show] writes one stage of the pipeline:
//
//	source → surface tree → desugared tree → checked tree → core term → outcome
//
// A fault of the program is an [Outcome]. A Go error means that the request
// itself could not be carried out: an unknown language, or a file that is not text.
// All functions are safe for concurrent use.
//
// This package, conformance and spec are the supported API. The packages of the stages are not.
package sem

import (
	"context"
	"io"

	"github.com/sem-lang/sem/internal/pipeline"
	"github.com/sem-lang/sem/semantics"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Source is one file of a program, as it was saved.
type Source struct {
	Name string // its extension picks the language
	Text []byte
}

// ReadSource reads a file.
func ReadSource(path string) (Source, error) {
	text, err := source.ReadFile(path)
	return Source{path, text}, err
}

// ReadSourceFrom reads a program from a stream. It stops once the size limit is passed.
func ReadSourceFrom(name string, r io.Reader) (Source, error) {
	text, err := source.ReadAll(r)
	return Source{name, text}, err
}

// Limits bound a run. Those on time and memory cover parsing and checking too. A zero field means the default.
type Limits = semantics.Limits

// Options say how to read and run a program. The zero value is good.
type Options struct {
	Language string // overrides the extension
	Edition  string // a variant of the language; "" for the default

	// Stdin is nil for no input. A read that a run has given up waiting for is kept for the next run on the
	// same reader, unless the reader has SetReadDeadline, in which case it is cut short and the deadline cleared.
	Stdin  io.Reader
	Stdout io.Writer // nil to collect the output in the Outcome
	Stderr io.Writer // nil to drop what the program writes to its error stream
	Limits Limits
	Seed   int64 // starts a program's random numbers

	// ModulePath lists the folders to search for a module that is not beside its importer.
	ModulePath []string
	// ReadModule reads an imported file. If it is nil, the file system does.
	ReadModule func(path string) ([]byte, error)

	// Observer and TypeObserver, if set, see every step of the evaluation and of the checks.
	Observer, TypeObserver spec.Observer
}

// Check applies the static judgements to a program, within the limits on time and memory.
func Check(sources []Source, options Options) (*Outcome, error) {
	return CheckContext(context.Background(), sources, options)
}

// CheckContext is [Check], until it ends or ctx is done.
func CheckContext(ctx context.Context, sources []Source, options Options) (*Outcome, error) {
	return carryOut(ctx, sources, options, func(j *pipeline.Job, _ *Outcome) error { return check(j) })
}

// Eval checks a program and runs it, until it ends or ctx is done. If Options.Stdout stops taking text, or
// Options.Stdin fails or panics, the run ends and Eval returns that error with the outcome so far.
func Eval(ctx context.Context, sources []Source, options Options) (*Outcome, error) {
	return carryOut(ctx, sources, options, func(j *pipeline.Job, _ *Outcome) error { return j.Evaluate() })
}

func check(j *pipeline.Job) error {
	j.Compile(pipeline.Checked)
	return nil
}

// carryOut makes a job of a program and its options, and an outcome of the job's record.
// The work is given that outcome only so that it can pass it to a [BackEnd].
func carryOut(
	ctx context.Context, sources []Source, options Options, work func(*pipeline.Job, *Outcome) error,
) (*Outcome, error) {
	language, err := LanguageFor(sources, options)
	if err != nil {
		return nil, err
	}
	request := pipeline.Request{
		Language: language.row, Edition: options.Edition,
		Stdin: options.Stdin, Stdout: options.Stdout, Stderr: options.Stderr,
		Limits: options.Limits, Seed: options.Seed,
		ModulePath: options.ModulePath, ReadModule: options.ReadModule,
		Observer: options.Observer, TypeObserver: options.TypeObserver,
	}
	for _, s := range sources {
		request.Sources = append(request.Sources, pipeline.Source(s))
	}
	outcome := NewOutcome()
	record, err := pipeline.CarryOut(ctx, request, func(j *pipeline.Job) error { return work(j, outcome) })
	if record == nil {
		return nil, err
	}
	outcome.take(*record)
	return outcome, err
}

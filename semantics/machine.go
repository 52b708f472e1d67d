package semantics

import (
	"context"
	"io"
	"unicode/utf8"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// A Config is the world that a run sees.
type Config struct {
	Input    io.Reader
	Output   io.Writer
	Errors   io.Writer // optional
	Limits   Limits
	Observer spec.Observer // optional
	// WholeValues tells the observer long strings and integers in full.
	WholeValues bool
}

// A Result is how a run ended.
type Result struct {
	Value    string // the text of the final value
	HasValue bool   // false for unit, and after a failure
	Failure  *source.Diagnostic
	Caveats  source.Diagnostics
	// StreamError is why the input could not be read or the output stopped taking text. Either ends a run.
	StreamError error
}

// A machine is the state of one run, apart from its frames and its heap.
type machine struct {
	meter
	streams
	words  *core.Vocabulary
	tracer *tracer

	carried  value     // the value of the break or exception in flight
	origin   *origin   // where that exception was raised
	handlers int       // the number of try bodies in progress
	onFault  *function // makes the exception for a fault
	labels   uint64    // the last label number given out
	globals  []*cell
	segments stackSegments
	integers scratchIntegers

	builtIn [firstObjectShape]*template // answers requests to the values that are not objects
	shapes  shape                       // the last shape given to a layout
	objects uint32                      // the number of objects made

	characters [utf8.RuneSelf]value // the strings of one ASCII character, as they are needed

	caveated   map[string]bool
	hasWrapped bool
	result     Result
}

// Run evaluates a program. It stops soon after ctx is done, which must carry the time limit.
func Run(ctx context.Context, program *core.Program, config Config) Result {
	m := newMachine(ctx, program.Words, config)
	defer m.admit()()
	defer m.flush() // Even a bug in sem must not lose the output.
	main := link(m, program)
	m.conclude(main.body.eval(m.firstFrame(main)))
	return m.result
}

func newMachine(ctx context.Context, words *core.Vocabulary, config Config) *machine {
	m := &machine{
		meter:    newMeter(ctx, config.Limits),
		streams:  newStreams(ctx, config.Input, config.Output, config.Errors),
		words:    words,
		labels:   uint64(firstLabel),
		shapes:   firstObjectShape,
		caveated: map[string]bool{},
	}
	if config.Observer != nil {
		m.tracer = newTracer(m, config)
	}
	return m
}

func (m *machine) conclude(r value) {
	switch {
	case r.completion() == raised:
		m.result.Failure = new(m.origin.diagnostic(source.RuntimeError, m.plainText(m.carried)))
	case !r.abrupt() && r != unit:
		m.result.Value, m.result.HasValue = m.plainText(r), true
	}
	m.flush()
}

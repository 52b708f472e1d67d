// Package host is the world around a machine: its input and output, its limits, and the table of its states.
//
// An instruction that cannot go on calls [Host.Fail] or [Host.Exceed], as the host does itself at
// a limit. The machine then stops, and the host asks it where in the source it had got to.
package host

import (
	"bufio"
	"cmp"
	"context"
	"iter"
	"slices"
	"strings"
	"time"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax/source"
)

// A Program is code that one of sem's machines can run.
type Program interface {
	Load(*Host) Machine
}

// A Machine is a program with the state of one run.
type Machine interface {
	// Run executes instructions until the program ends or the host has stopped.
	// It returns the final value, if there is one.
	Run() *string
	// Calls yields the place that each call in progress has reached, innermost first.
	Calls() iter.Seq[source.Call]
	// Memory counts the bytes that the machine holds, after freeing what it can.
	Memory() int64
}

// A Host serves one run.
type Host struct {
	// Table takes the machine's states. It is nil unless the run is traced.
	Table *Table

	meter
	ctx     context.Context
	machine Machine
	outcome *sem.Outcome
	stopped bool

	input   *source.Input
	output  *bufio.Writer
	flushed time.Time
	lost    error // why the input could not be read, or the output or the table stopped taking text
}

// Run runs a program, and adds what became of it to the outcome. It takes the context, options and outcome that a
// [sem.BackEnd] is given. Its error says why the input could not be read, or why the output stopped taking text.
func Run(ctx context.Context, program Program, options sem.Options, table *Table, outcome *sem.Outcome) (err error) {
	h := &Host{Table: table, meter: newMeter(options.Limits), ctx: ctx, outcome: outcome}
	h.input, h.output = source.NewInput(ctx, options.Stdin), bufio.NewWriter(options.Stdout)
	defer func() { // Even a bug in a machine must not lose the output.
		h.flush()
		err = h.lost
	}()
	h.machine = program.Load(h)
	result := h.machine.Run()
	if !h.stopped {
		outcome.Result = result
	}
	return nil
}

// Stopped reports whether the run has failed or reached a limit.
func (h *Host) Stopped() bool { return h.stopped }

// Fail stops the run with a run-time error of the language.
func (h *Host) Fail(format string, args ...any) { h.stop(source.RuntimeError, format, args...) }

// Exceed stops the run at a limit.
func (h *Host) Exceed(format string, args ...any) { h.stop(source.LimitError, format, args...) }

func (h *Host) stop(kind source.Kind, format string, args ...any) {
	if h.stopped {
		return
	}
	const maxCalls = 20
	var calls []source.Call
	beyond := 0
	for call := range h.calls {
		if len(calls) < maxCalls {
			calls = append(calls, call)
		} else if call.Routine != "" {
			beyond++
		}
	}
	failure := source.Errorf(kind, h.place(), format, args...)
	failure.Stack = source.NewStack(calls, beyond)
	h.outcome.Diagnostics, h.stopped = append(h.outcome.Diagnostics, failure), true
}

// calls yields the machine's calls in progress, but for those in code that has no source.
func (h *Host) calls(yield func(source.Call) bool) {
	for call := range h.machine.Calls() {
		if call.Span.InUserCode() && !yield(call) {
			return
		}
	}
}

func (h *Host) place() source.Span {
	for call := range h.calls {
		return call.Span
	}
	return source.Span{}
}

// Caveat records the first time that the run depends on a point which the language leaves open.
func (h *Host) Caveat(message string) {
	if !slices.ContainsFunc(h.outcome.Caveats, func(d sem.Diagnostic) bool { return d.Message == message }) {
		h.outcome.Caveats = append(h.outcome.Caveats, source.Errorf(source.Warning, h.place(), "%s", message))
	}
}

// Write adds to the program's output.
func (h *Host) Write(text string) {
	if h.Reserve(int64(len(text))) {
		h.output.WriteString(text)
	}
}

// ReadLine returns the next line without its newline, or false at the end of the input.
func (h *Host) ReadLine() (string, bool) {
	h.flush()
	length := int64(0)
	line, err := h.input.ReadLine(func(bytes int) bool {
		length += int64(bytes)
		if length > h.limits.Memory {
			h.exceedMemory()
		}
		h.poll()
		return !h.stopped
	})
	if err != nil {
		h.lost, h.stopped = err, true
	}
	return strings.TrimSuffix(line, "\n"), line != ""
}

func (h *Host) flush() {
	h.lost, h.flushed = cmp.Or(h.lost, h.output.Flush(), h.Table.flush()), time.Now()
	h.stopped = h.stopped || h.lost != nil
}

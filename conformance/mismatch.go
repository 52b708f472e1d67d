package conformance

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/conformance/internal/outputs"
	"github.com/sem-lang/sem/syntax/source"
)

// A Symptom is the first thing that went wrong in a run.
type Symptom string

// The symptoms.
const (
	WrongOutput Symptom = "wrong-output"
	WrongResult Symptom = "wrong-result"
	WrongError  Symptom = "wrong-error"  // it fails, but in another phase or on another line
	MissedError Symptom = "missed-error" // it succeeds, but must fail
	FalseError  Symptom = "false-error"  // it fails, but must succeed, or must get further first
	NoAnswer    Symptom = "no-answer"    // it reaches a limit
	Crash       Symptom = "crash"        // it dies of a signal
	BlindError  Symptom = "blind-error"  // it fails as it must, but so it does on valid programs
)

// A Mismatch is how a behaviour departs from an expectation. The zero Mismatch is none.
type Mismatch struct {
	Symptom    Symptom `json:"symptom,omitempty"`
	Reason     string  `json:"reason,omitempty"`     // one line
	Diff       string  `json:"diff,omitempty"`       // where the outputs part, with invisible characters shown
	Transcript string  `json:"transcript,omitempty"` // the first and last lines of the implementation's messages
	Diagnostic string  `json:"diagnostic,omitempty"` // sem's own message and rule, for an error that was missed
	Hint       string  `json:"hint,omitempty"`       // a flag that would make sem understand the command

	agreed int // how many bytes of output were right
}

// Details returns what a report says of the mismatch under its reason.
func (m Mismatch) Details() string {
	text := m.Diff + m.Transcript + indent("sem: ", m.Diagnostic)
	return text + indent("hint: ", m.Hint)
}

// Compare says how a behaviour departs from the expectation.
func (e Expectation) Compare(b Behaviour) Mismatch {
	var m Mismatch
	want, got := e.outputs(b)
	m.Symptom, m.Reason = e.firstDeparture(b, want, got)
	if m.Symptom == "" {
		return m
	}
	m.agreed = e.agreedIn(e.decoded(b.Output))
	if want != got && (m.Symptom == WrongOutput || got != "" && !b.MessageInOutput) {
		m.Diff = outputs.Diff(want, got)
	}
	if addsTo(m.Reason, b.Transcript) {
		m.Transcript = b.Transcript
	}
	return m
}

// addsTo reports whether a transcript has a line that a reason does not quote.
func addsTo(reason, transcript string) bool {
	for line := range strings.Lines(transcript) {
		if _, said, _ := strings.Cut(line, ": "); !strings.Contains(reason, strings.Join(strings.Fields(said), " ")) {
			return true
		}
	}
	return false
}

// outputs returns what counts of the expected and the actual output.
func (e Expectation) outputs(b Behaviour) (want, got string) {
	if e.Output == nil || e.CheckOnly {
		return "", ""
	}
	return e.significant(*e.Output), e.significant(b.Output)
}

func (e Expectation) firstDeparture(b Behaviour, want, got string) (Symptom, string) {
	unexpected := fmt.Sprintf("expected %s, got %s", e.describe(), b.describe())
	failed := b.Status != sem.OK
	stopsShort, goesOn := strings.HasPrefix(want, got), strings.HasPrefix(got, want)
	switch {
	case b.Status == Crashed:
		return Crash, unexpected
	case b.Status == sem.Limit || b.Status == Runaway:
		return NoAnswer, unexpected
	case e.mayFail && want == got:
		return "", ""
	case b.Status == Refused && !e.allows(b.Status) && !e.mayFail:
		return FalseError, unexpected
	case failed && (e.mayFail || !goesOn && !stopsShort && !b.MessageInOutput):
		return WrongOutput, e.wrongOutput() + ", and then comes " + b.describe()
	case !failed && !goesOn:
		return WrongOutput, e.wrongOutput()
	case !failed && e.Phase != "":
		return MissedError, unexpected
	case failed && !e.allows(b.Status) && e.Phase == "":
		return FalseError, unexpected
	case failed && !e.allows(b.Status):
		return WrongError, unexpected
	case !goesOn:
		return FalseError, "expected more output, got " + b.describe()
	case e.Line != 0 && b.Line != 0 && e.Line != b.Line:
		return WrongError, unexpected
	case want != got:
		return WrongOutput, e.wrongOutput()
	case e.Result != nil && b.Result != nil && *e.Result != *b.Result && !e.CheckOnly:
		return WrongResult, fmt.Sprintf("expected the result %q, got %q", *e.Result, oneLine(*b.Result))
	}
	return "", ""
}

func (e Expectation) wrongOutput() string {
	if e.dump != nil {
		return "the dump of the " + e.dump.noun + " differs"
	}
	return "the output differs"
}

// doubledReturns are what a text stream on Windows makes of a program's own CR LF.
var doubledReturns = lazy.Compile(`\r\r+\n`)

// decoded gives an output one encoding and one kind of line end, unless the comparison is exact.
func (e Expectation) decoded(output string) string {
	if e.exact {
		return output
	}
	return source.Text(doubledReturns.ReplaceAllString(output, "\n"))
}

// agreedIn says how many bytes of a decoded output are right.
func (e Expectation) agreedIn(output string) int {
	if e.Output == nil {
		return 0
	}
	want := e.decoded(*e.Output)
	if e.dump != nil && e.significant(want) == e.significant(output) {
		return len(output)
	}
	return outputs.CommonPrefix(want, output)
}

func (e Expectation) significant(output string) string {
	output = e.decoded(output)
	if e.dump != nil {
		output = e.dump.significant(output, e.treeLines, e.exact)
	}
	if e.spoofax {
		return strings.TrimSpace(output)
	}
	return strings.TrimRight(output, "\n")
}

func (e Expectation) allows(status sem.Status) bool {
	switch {
	case e.CheckOnly && e.Phase == "":
		return status == sem.OK || status == sem.RuntimeError
	case status == Failure:
		return e.Phase != ""
	case status == Refused:
		return e.mustBeRefused() || e.Phase == Any
	}
	return slices.Contains(statusesOf[e.Phase], status)
}

// mustBeRefused reports whether the program must not be run at all.
func (e Expectation) mustBeRefused() bool {
	return e.Phase == Syntax || e.Phase == Static || e.Phase == Rejected
}

func (b Behaviour) isRefusal() bool {
	return b.Status == Refused || b.Status == sem.SyntaxError || b.Status == sem.StaticError
}

var (
	phaseWords = map[Phase]string{
		"": "success", Syntax: "a syntax error", Static: "a static error", Rejected: "a syntax or static error",
		Runtime: "a run-time error", Any: "an error",
	}
	statusWords = map[sem.Status]string{
		sem.OK: "success", sem.SyntaxError: "a syntax error", sem.StaticError: "a static error",
		sem.RuntimeError: "a run-time error", sem.InternalError: "an internal error", sem.Limit: "no answer",
		Runaway: "no answer", Refused: "a refusal to compile", Crashed: "a crash",
	}
)

func (e Expectation) describe() string {
	if e.mayFail {
		return "the " + e.dump.noun + " with their errors"
	}
	return onLine(phaseWords[e.Phase], e.Line)
}

func (b Behaviour) describe() string {
	words := onLine(cmp.Or(statusWords[b.Status], "an error"), b.Line)
	if b.Message != "" {
		words += ": " + oneLine(b.Message)
	}
	return words
}

func onLine(words string, line int) string {
	if line == 0 {
		return words
	}
	return fmt.Sprintf("%s on line %d", words, line)
}

func oneLine(text string) string {
	const width = 200
	return source.Visible(source.Abbreviate(text, width))
}

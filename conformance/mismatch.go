package conformance

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax/source"
)

// A Symptom is the way in which a behaviour is wrong.
type Symptom string

// The symptoms.
const (
	WrongOutput Symptom = "wrong-output"
	WrongResult Symptom = "wrong-result"
	WrongError  Symptom = "wrong-error"  // it fails, but in another phase or on another line
	MissedError Symptom = "missed-error" // it succeeds, but must fail
	FalseError  Symptom = "false-error"  // it fails, but must succeed
	NoAnswer    Symptom = "no-answer"    // it reaches a limit
)

// A Mismatch is how a behaviour departs from an expectation. The zero Mismatch is none.
type Mismatch struct {
	Symptom Symptom `json:"symptom,omitempty"`
	Reason  string  `json:"reason,omitempty"` // one line
	Diff    string  `json:"diff,omitempty"`   // where the outputs part, with invisible characters shown

	agreed int // how many bytes of output were right
}

// Compare says how a behaviour departs from the expectation.
func (e Expectation) Compare(b Behaviour) Mismatch {
	var m Mismatch
	m.Symptom, m.Reason = e.compareStatus(b)
	if e.Output != nil && !e.CheckOnly {
		want, got := e.significant(*e.Output), e.significant(b.Output)
		if m.agreed = commonPrefix(*e.Output, b.Output); want != got && (m.Symptom == "" || got != "") {
			m.Diff = outputDiff(want, got)
		}
	}
	switch {
	case m.Symptom != "" || e.CheckOnly:
	case m.Diff != "":
		m.Symptom, m.Reason = WrongOutput, "the output differs"
	case e.Result != nil && b.Result != nil && *e.Result != *b.Result:
		m.Symptom, m.Reason = WrongResult, fmt.Sprintf("expected the result %q, got %q", *e.Result, oneLine(*b.Result))
	}
	return m
}

func (e Expectation) significant(output string) string {
	output = source.Text(output)
	if e.spoofax {
		return strings.TrimSpace(output)
	}
	return strings.TrimRight(output, "\n")
}

func (e Expectation) compareStatus(b Behaviour) (Symptom, string) {
	reason := fmt.Sprintf("expected %s, got %s", e.describe(), b.describe())
	switch {
	case e.allows(b.Status) && (e.Line == 0 || b.Line == 0 || e.Line == b.Line):
		return "", ""
	case b.Status == sem.Limit || b.Status == Runaway:
		return NoAnswer, reason
	case b.Status == sem.OK:
		return MissedError, reason
	case e.Phase == "":
		return FalseError, reason
	}
	return WrongError, reason
}

func (e Expectation) allows(status sem.Status) bool {
	if e.CheckOnly && e.Phase == "" {
		return status == sem.OK || status == sem.RuntimeError
	}
	return slices.Contains(statusesOf[e.Phase], status) || e.Phase != "" && status == Failure
}

func (e Expectation) describe() string {
	return onLine(map[Phase]string{
		"": "success", Syntax: "a syntax error", Static: "a static error", Rejected: "a syntax or static error",
		Runtime: "a run-time error", Any: "an error",
	}[e.Phase], e.Line)
}

func (b Behaviour) describe() string {
	words, known := map[sem.Status]string{
		sem.OK: "success", sem.SyntaxError: "a syntax error", sem.StaticError: "a static error", sem.RuntimeError: "a run-time error",
		sem.InternalError: "an internal error", sem.Limit: "no answer", Runaway: "no answer",
	}[b.Status]
	if !known {
		words = "an error"
	}
	if words = onLine(words, b.Line); b.Message != "" {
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

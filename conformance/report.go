package conformance

import (
	"bufio"
	"io"
	"time"

	"github.com/sem-lang/sem/spec"
)

// A Report is what a test found.
type Report struct {
	Results  []Result   `json:"results"`
	Findings []*Finding `json:"findings,omitempty"` // of a comparison with sem
	Coverage *Coverage  `json:"coverage,omitempty"`
	Skipped  []Skip     `json:"skipped,omitempty"`
	// Interrupted says that the test was stopped, so that the report covers only part of it.
	Interrupted bool `json:"interrupted,omitempty"`
}

// A Result is the verdict on one program.
type Result struct {
	Name    string  `json:"name"`
	Verdict Verdict `json:"verdict"`
	Mismatch
	Class Class `json:"class,omitempty"`
	// Choice is that of a case which did not pass.
	Choice string `json:"choice,omitempty"`
	// Cause names the one program that a report shows for all those that seem to have failed for the same reason.
	// It is "" if there is no other.
	Cause string `json:"cause,omitempty"`
	// Suspect is a rule that those programs share, if nothing else tells what the reason is.
	Suspect string        `json:"suspect,omitempty"`
	Time    time.Duration `json:"-"` // that the implementation took
}

// A Skip is a program that was no part of a test.
type Skip struct {
	Name   string `json:"name"`
	Reason string `json:"reason"` // completes "the program is"
}

// A Class says what must become of a program. A report counts the classes apart, since failing is easier than running.
type Class string

// The classes.
const (
	Valid      Class = "valid"   // it passes its checks, and runs to its end
	FailsLater Class = "failing" // it passes its checks, and stops at a run-time error
	Invalid    Class = "invalid" // it has a lexical, syntax or static error, or must fail in some phase or other
)

func (e Expectation) class() Class {
	switch {
	case e.Phase == Runtime:
		return FailsLater
	case e.Phase != "" || e.mayFail:
		return Invalid
	}
	return Valid
}

// A Verdict classifies a result. Only Fail makes a test fail.
type Verdict string

// The verdicts.
const (
	Pass           Verdict = "pass"
	Fail           Verdict = "fail"
	Inconclusive   Verdict = "inconclusive" // the definition, or the evidence, does not decide
	KnownFailure   Verdict = "known-failure"
	UnexpectedPass Verdict = "unexpected-pass" // of a case listed as a known failure
	Updated        Verdict = "updated"         // its expectation has just been written
)

func (v Verdict) isPass() bool { return v == Pass || v == UnexpectedPass }

func resultOf(c *Case, m Mismatch) Result {
	if m.Symptom == "" {
		return Result{Name: c.Program.Name, Verdict: Pass, Class: c.class()}
	}
	return Result{Name: c.Program.Name, Verdict: Fail, Mismatch: m, Class: c.class(), Choice: c.Choice}
}

// Count says how many results have a verdict.
func (r *Report) Count(verdict Verdict) (n int) {
	for _, result := range r.Results {
		if result.Verdict == verdict {
			n++
		}
	}
	return n
}

// The formats of a report, besides spec.Text and spec.JSON.
const (
	JUnit spec.Format = "junit"
	TAP   spec.Format = "tap"
)

// CheckFormat returns an error unless a report can be written in the format.
func CheckFormat(format spec.Format) error {
	return format.OneOf(spec.Text, spec.JSON, JUnit, TAP)
}

// Write writes the report. The same results give the same bytes.
func (r *Report) Write(w io.Writer, format spec.Format) error {
	if err := CheckFormat(format); err != nil {
		return err
	}
	switch format {
	case spec.JSON:
		return writeJSON(w, r.withTotals())
	case JUnit:
		return r.writeJUnit(w)
	case TAP:
		buffered := bufio.NewWriter(w)
		r.writeTAP(buffered)
		return buffered.Flush()
	}
	return r.WriteText(w, TextOptions{})
}

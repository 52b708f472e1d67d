package conformance

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Report is what a test found.
type Report struct {
	Results  []Result   `json:"results"`
	Findings []*Finding `json:"findings,omitempty"` // of a comparison with sem
	Coverage *Coverage  `json:"coverage,omitempty"`
}

// A Result is the verdict on one program.
type Result struct {
	Name    string  `json:"name"`
	Verdict Verdict `json:"verdict"`
	Mismatch
}

// A Verdict classifies a result. Only Fail makes a test fail.
type Verdict string

// The verdicts.
const (
	Pass           Verdict = "pass"
	Fail           Verdict = "fail"
	Inconclusive   Verdict = "inconclusive" // the definition does not decide the difference
	KnownFailure   Verdict = "known-failure"
	UnexpectedPass Verdict = "unexpected-pass" // of a case listed as a known failure
	Updated        Verdict = "updated"         // its expectation has just been written
)

func resultOf(c *Case, m Mismatch) Result {
	if m.Symptom == "" {
		return Result{Name: c.Program.Name, Verdict: Pass}
	}
	return Result{c.Program.Name, Fail, m}
}

func (r *Result) excuse(reason string) { r.Verdict, r.Reason = Inconclusive, reason }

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
func CheckFormat(format spec.Format) error { return format.OneOf(spec.Text, spec.JSON, JUnit, TAP) }

// Write writes the report. The same results give the same bytes.
func (r *Report) Write(w io.Writer, format spec.Format) error {
	switch format {
	case spec.JSON:
		return r.writeJSON(w)
	case JUnit:
		return r.writeJUnit(w)
	}
	if err := CheckFormat(format); err != nil {
		return err
	}
	buffered := bufio.NewWriter(w)
	if format == TAP {
		r.writeTAP(buffered)
	} else {
		r.writeText(buffered)
	}
	return buffered.Flush()
}

func (r *Report) writeText(w *bufio.Writer) {
	grouped := map[string]bool{}
	for _, finding := range r.Findings {
		for _, name := range slices.Concat(finding.Programs, finding.Alike) {
			grouped[name] = true
		}
	}
	for _, result := range r.Results {
		if result.Verdict == Pass || result.Verdict == KnownFailure || grouped[result.Name] {
			continue
		}
		fmt.Fprintf(w, "%s %s: %s\n", strings.ToUpper(string(result.Verdict)), source.Visible(result.Name), result.Reason)
		if result.Verdict == Fail {
			w.WriteString(indent("    ", result.Diff))
		}
	}
	w.WriteString(r.conclusion())
}

// conclusion is what follows the results.
func (r *Report) conclusion() string {
	text := ""
	for i, finding := range r.Findings {
		text += fmt.Sprintf("FINDING %d: %s\n", i+1, finding)
	}
	text += r.totals() + "\n"
	if c := r.Coverage; c != nil {
		text += indent("not covered: ", strings.Join(c.Missed, "\n")) + fmt.Sprintf("%d of %d rules covered\n", c.Covered, c.Total)
	}
	return text
}

func (r *Report) totals() string {
	text := fmt.Sprintf("%d passed, %d failed", r.Count(Pass)+r.Count(UnexpectedPass), r.Count(Fail))
	for _, verdict := range []Verdict{Inconclusive, Updated} {
		if n := r.Count(verdict); n > 0 {
			text += fmt.Sprintf(", %d %s", n, verdict)
		}
	}
	if n := r.Count(KnownFailure); n > 0 {
		text += ", " + source.Count(n, "known failure")
	}
	return text
}

// indent starts each line with a prefix, and ends it with a newline.
func indent(prefix, text string) string {
	var indented strings.Builder
	for line := range strings.Lines(text) {
		indented.WriteString(strings.TrimRight(prefix+source.Visible(strings.TrimSuffix(line, "\n")), " ") + "\n")
	}
	return indented.String()
}

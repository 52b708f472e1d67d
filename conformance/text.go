package conformance

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// TextOptions vary a text report.
type TextOptions struct {
	// All gives each result an entry, and not only the smallest program with each cause.
	All bool
	// Announced says that the opening of each finding has been written already, as the finding was made.
	Announced bool
}

// WriteText writes the report for a person to read.
func (r *Report) WriteText(w io.Writer, options TextOptions) error {
	var text strings.Builder
	if !options.Announced {
		text.WriteString(r.openings())
	}
	text.WriteString(r.entries(options.All) + r.summary())
	_, err := io.WriteString(w, text.String())
	return err
}

// Announcement is the opening of a report's nth finding, counting from 1.
func (f *Finding) Announcement(n int) string { return fmt.Sprintf("FINDING %d: %s\n", n, f.opening()) }

func (r *Report) openings() (text string) {
	for i, finding := range r.Findings {
		text += finding.Announcement(i + 1)
	}
	return text
}

// entries describes the results that need attention and that no finding stands for.
func (r *Report) entries(all bool) string {
	inFinding, sharers := map[string]bool{}, map[string][]string{}
	for _, finding := range r.Findings {
		for _, name := range slices.Concat(finding.Programs, finding.Alike) {
			inFinding[name] = true
		}
	}
	for _, result := range r.Results {
		if result.Cause != "" && result.Cause != result.Name && !all {
			sharers[result.Cause] = append(sharers[result.Cause], result.Name)
		}
	}
	var text strings.Builder
	for _, result := range r.Results {
		standsForItself := !inFinding[result.Name] && (result.Cause == "" || result.Cause == result.Name)
		if result.Verdict != Pass && result.Verdict != KnownFailure && (all || standsForItself) {
			text.WriteString(result.entry(sharers[result.Name]))
		}
	}
	return text.String()
}

func (r Result) entry(sharers []string) string {
	details := ""
	if r.Verdict == Fail {
		details = r.details()
	}
	if len(sharers) > 0 {
		cause := "this cause"
		if r.Suspect != "" {
			cause = "a wrong output and use " + r.Suspect + ", as few that pass do"
		}
		details += fmt.Sprintf("%d programs have %s (--all lists them). The others are %s\n",
			len(sharers)+1, cause, someOf(sharers))
	}
	heading := fmt.Sprintf("%s %s: %s\n", strings.ToUpper(string(r.Verdict)), source.Visible(r.Name), r.Reason)
	return heading + indent("    ", details)
}

func (r Result) details() string {
	if r.Choice == "" {
		return r.Details()
	}
	return r.Details() + "the case rests on a choice of sem's, and --portable skips it: " + oneLine(r.Choice) + "\n"
}

// conclusion is what follows the results in a format that lists them all.
func (r *Report) conclusion() string { return r.openings() + r.summary() }

func (r *Report) summary() string {
	text := ""
	for i, finding := range r.Findings {
		text += finding.tally(fmt.Sprintf("finding %d, ", i+1))
	}
	text += r.skips()
	if r.Interrupted {
		text += "interrupted: this report covers only the programs that were finished\n"
	}
	text += r.totalsByClass() + r.totals() + "\n"
	if c := r.Coverage; c != nil {
		text += indent("not covered: ", strings.Join(c.Missed, "\n"))
		text += fmt.Sprintf("%d of %d rules covered\n", c.Covered, c.Total)
	}
	return text
}

func (r *Report) skips() (text string) {
	var reasons []string
	counts := map[string]int{}
	for _, skip := range r.Skipped {
		if counts[skip.Reason] == 0 {
			reasons = append(reasons, skip.Reason)
		}
		counts[skip.Reason]++
	}
	for _, reason := range reasons {
		text += fmt.Sprintf("skipped %d: %s\n", counts[reason], reason)
	}
	return text
}

// A share is how many of some programs passed.
type share struct {
	Passed int `json:"passed"`
	Total  int `json:"total"`
}

func (s *share) add(verdict Verdict) {
	s.Total++
	if verdict.isPass() {
		s.Passed++
	}
}

func (r *Report) sharesByClass() map[Class]share {
	shares := map[Class]share{}
	for _, result := range r.Results {
		if result.Class != "" {
			s := shares[result.Class]
			s.add(result.Verdict)
			shares[result.Class] = s
		}
	}
	return shares
}

// totalsByClass is "" if all the programs are valid.
func (r *Report) totalsByClass() string {
	shares := r.sharesByClass()
	if shares[FailsLater].Total+shares[Invalid].Total == 0 {
		return ""
	}
	nouns := map[Class]string{Valid: "valid programs", FailsLater: "run-time errors", Invalid: "invalid programs"}
	var parts []string
	for _, class := range []Class{Valid, FailsLater, Invalid} {
		if s, found := shares[class]; found {
			parts = append(parts, fmt.Sprintf("%s: %d of %d", nouns[class], s.Passed, s.Total))
		}
	}
	return strings.Join(parts, "; ") + "\n"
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
	if len(r.Skipped) > 0 {
		text += fmt.Sprintf(", %d skipped", len(r.Skipped))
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

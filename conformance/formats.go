package conformance

import (
	"bufio"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"
	"time"

	"github.com/sem-lang/sem/syntax/source"
)

// reportVersion changes only if a field of the JSON report changes its meaning. Fields may be added.
const reportVersion = 1

// A jsonReport is a report with the totals that a reader would otherwise have to work out.
type jsonReport struct {
	Version int             `json:"version"`
	Totals  map[Verdict]int `json:"totals"`
	Classes map[Class]share `json:"classes"`
	*Report
}

func (r *Report) withTotals() jsonReport {
	totals := map[Verdict]int{Pass: 0, Fail: 0}
	for _, result := range r.Results {
		totals[result.Verdict]++
	}
	return jsonReport{reportVersion, totals, r.sharesByClass(), r}
}

func writeJSON[Value any](w io.Writer, value Value) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

// writeTAP writes version 13 of the Test Anything Protocol.
func (r *Report) writeTAP(w *bufio.Writer) {
	escaper := strings.NewReplacer(`\`, `\\`, "#", `\#`)
	fmt.Fprintf(w, "TAP version 13\n1..%d\n", len(r.Results))
	for i, result := range r.Results {
		status, directive := "ok", ""
		switch result.Verdict {
		case Fail:
			status = "not ok"
		case KnownFailure:
			status, directive = "not ok", " # TODO known failure"
		case UnexpectedPass:
			directive = " # TODO known failure"
		case Inconclusive:
			directive = " # SKIP " + result.Reason
		}
		fmt.Fprintf(w, "%s %d - %s%s\n", status, i+1, escaper.Replace(source.Visible(result.Name)), directive)
		if result.Verdict == Fail {
			fmt.Fprintf(w, "  ---\n  message: %s\n  ...\n", strconv.Quote(result.Reason))
			w.WriteString(indent("# ", result.details()))
		}
	}
	w.WriteString(indent("# ", r.conclusion()))
}

type (
	junitSuites struct {
		XMLName xml.Name `xml:"testsuites"`
		junitTotals
		Suite junitSuite `xml:"testsuite"`
	}
	junitTotals struct {
		Name     string `xml:"name,attr"`
		Tests    int    `xml:"tests,attr"`
		Failures int    `xml:"failures,attr"`
		Errors   int    `xml:"errors,attr"`
		Time     string `xml:"time,attr"`
	}
	junitSuite struct {
		junitTotals
		Skipped int         `xml:"skipped,attr"`
		Cases   []junitCase `xml:"testcase"`
		Output  string      `xml:"system-out"`
	}
	junitCase struct {
		Class   string        `xml:"classname,attr"`
		Name    string        `xml:"name,attr"`
		Time    string        `xml:"time,attr"`
		Failure *junitMessage `xml:"failure"`
		Skipped *junitMessage `xml:"skipped"`
	}
	junitMessage struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
)

func (r *Report) writeJUnit(w io.Writer) error {
	suite := junitSuite{Skipped: r.Count(Inconclusive) + r.Count(KnownFailure), Output: r.conclusion()}
	var took time.Duration
	for _, result := range r.Results {
		suite.Cases = append(suite.Cases, result.junit())
		took += result.Time
	}
	totals := junitTotals{Name: "sem", Tests: len(r.Results), Failures: r.Count(Fail), Time: seconds(took)}
	suite.junitTotals = totals
	text, err := xml.MarshalIndent(junitSuites{junitTotals: totals, Suite: suite}, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}

func seconds(d time.Duration) string { return strconv.FormatFloat(d.Seconds(), 'f', 3, 64) }

// junit gives the reason in an element's text too, since GitLab does not show its message.
func (r Result) junit() junitCase {
	c := junitCase{Class: path.Dir(r.Name), Name: path.Base(r.Name), Time: seconds(r.Time)}
	switch r.Verdict {
	case Fail:
		c.Failure = &junitMessage{r.Reason, r.Reason + "\n" + r.details()}
	case Inconclusive, KnownFailure:
		reason := string(r.Verdict) + ": " + r.Reason
		c.Skipped = &junitMessage{reason, reason}
	}
	return c
}

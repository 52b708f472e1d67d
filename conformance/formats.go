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

	"github.com/sem-lang/sem/syntax/source"
)

// reportVersion changes only if a field of the JSON report changes its meaning. Fields may be added.
const reportVersion = 1

func (r *Report) writeJSON(w io.Writer) error {
	totals := map[Verdict]int{Pass: 0, Fail: 0}
	for _, result := range r.Results {
		totals[result.Verdict]++
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(struct {
		Version int             `json:"version"`
		Totals  map[Verdict]int `json:"totals"`
		*Report
	}{reportVersion, totals, r})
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
			fmt.Fprintf(w, "  ---\n  message: %s\n  ...\n%s", strconv.Quote(result.Reason), indent("# ", result.Diff))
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
		Failure *junitMessage `xml:"failure"`
		Skipped *junitMessage `xml:"skipped"`
	}
	junitMessage struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
)

func (r *Report) writeJUnit(w io.Writer) error {
	totals := junitTotals{Name: "sem", Tests: len(r.Results), Failures: r.Count(Fail)}
	suite := junitSuite{junitTotals: totals, Skipped: r.Count(Inconclusive) + r.Count(KnownFailure), Output: r.conclusion()}
	for _, result := range r.Results {
		suite.Cases = append(suite.Cases, result.junit())
	}
	text, err := xml.MarshalIndent(junitSuites{junitTotals: totals, Suite: suite}, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}

func (r Result) junit() junitCase {
	c := junitCase{Class: path.Dir(r.Name), Name: path.Base(r.Name)}
	switch r.Verdict {
	case Fail:
		c.Failure = &junitMessage{r.Reason, r.Diff}
	case Inconclusive, KnownFailure:
		c.Skipped = &junitMessage{Message: string(r.Verdict) + ": " + r.Reason}
	}
	return c
}

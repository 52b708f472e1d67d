package conformance

import (
	"encoding/json"
	"encoding/xml"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

func TestCompare(t *testing.T) {
	prints, stops := Expectation{Output: new("a\n")}, Expectation{Phase: Runtime, Output: new("a")}
	answers, refused := Expectation{Result: new("1")}, Expectation{Phase: Static, Line: 3}
	for name, test := range map[string]struct {
		Expectation
		got  Behaviour
		want Symptom
	}{
		"final newlines":       {prints, Behaviour{Status: sem.OK, Output: "a\n\n"}, ""},
		"final space":          {prints, Behaviour{Status: sem.OK, Output: "a \n"}, WrongOutput},
		"crash after output":   {prints, Behaviour{Status: Failure, Output: "a\n"}, FalseError},
		"result":               {answers, Behaviour{Status: sem.OK, Result: new("2")}, WrongResult},
		"result not given":     {answers, Behaviour{Status: sem.OK}, ""},
		"unknown phase":        {refused, Behaviour{Status: Failure}, ""},
		"other phase":          {Expectation{Phase: Rejected}, Behaviour{Status: sem.RuntimeError}, WrongError},
		"other line":           {refused, Behaviour{Status: sem.StaticError, Line: 4}, WrongError},
		"accepted":             {Expectation{Phase: Any}, Behaviour{Status: sem.OK}, MissedError},
		"a hang is no error":   {Expectation{Phase: Any}, Behaviour{Status: Runaway}, NoAnswer},
		"a bug is no error":    {Expectation{Phase: Any}, Behaviour{Status: sem.InternalError}, WrongError},
		"output before error":  {stops, Behaviour{Status: Failure, Output: "b"}, WrongOutput},
		"checked, but was run": {Expectation{CheckOnly: true}, Behaviour{Status: sem.RuntimeError}, ""},
	} {
		if got := test.Compare(test.got); got.Symptom != test.want {
			t.Errorf("%s: wanted %q, got %+v", name, test.want, got)
		}
	}
}

var awkwardReport = &Report{
	Results: []Result{
		{Name: "a/ok.cl", Verdict: Pass},
		{
			Name: "a/<&#\x1b\n.cl", Verdict: Fail,
			Mismatch: Mismatch{Symptom: WrongOutput, Reason: `"why"`, Diff: "- ]]>\n+ ok 9\n"},
		},
		{Name: "b.cl", Verdict: Inconclusive, Mismatch: Mismatch{Reason: "open"}},
		{Name: "c.cl", Verdict: KnownFailure, Mismatch: Mismatch{Reason: "known"}},
	},
	Coverage: &Coverage{1, 2, []string{"cool/eval/New"}},
}

func written(t *testing.T, format spec.Format) string {
	t.Helper()
	var text strings.Builder
	if err := awkwardReport.Write(&text, format); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestTextReport(t *testing.T) {
	requireEqual(t, `FAIL a/<&#␛␊.cl: "why"
    - ]]>
    + ok 9
INCONCLUSIVE b.cl: open
1 passed, 1 failed, 1 inconclusive, 1 known failure
not covered: cool/eval/New
1 of 2 rules covered
`, written(t, spec.Text))
}

func TestTAPReport(t *testing.T) {
	requireEqual(t, `TAP version 13
1..4
ok 1 - a/ok.cl
not ok 2 - a/<&\#␛␊.cl
  ---
  message: "\"why\""
  ...
# - ]]>
# + ok 9
ok 3 - b.cl # SKIP open
not ok 4 - c.cl # TODO known failure
# 1 passed, 1 failed, 1 inconclusive, 1 known failure
# not covered: cool/eval/New
# 1 of 2 rules covered
`, written(t, TAP))
}

func TestJUnitReportIsWellFormed(t *testing.T) {
	var read junitSuites
	if err := xml.Unmarshal([]byte(written(t, JUnit)), &read); err != nil {
		t.Fatal(err)
	}
	requireEqual(t, []int{4, 1, 2}, []int{read.Suite.Tests, read.Suite.Failures, read.Suite.Skipped})
	requireEqual(t, &junitMessage{`"why"`, `"why"` + "\n- ]]>\n+ ok 9\n"}, read.Suite.Cases[1].Failure)
}

func TestJSONReportReadsBack(t *testing.T) {
	var read struct {
		Version int
		Totals  map[Verdict]int
		Report
	}
	if err := json.Unmarshal([]byte(written(t, spec.JSON)), &read); err != nil {
		t.Fatal(err)
	}
	requireEqual(t, 1, read.Version)
	requireEqual(t, map[Verdict]int{Pass: 1, Fail: 1, Inconclusive: 1, KnownFailure: 1}, read.Totals)
	requireEqual(t, awkwardReport.Coverage, read.Coverage)
	if read.Results[1] != awkwardReport.Results[1] {
		t.Errorf("read %+v", read.Results[1])
	}
}

package conformance

import (
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// An Entrant is one of several implementations that are tested side by side.
type Entrant struct {
	Name           string
	Implementation Implementation
}

// ParseEntrants reads lines of the form NAME: COMMAND. Each command is otherwise like the one given.
// A line that starts with # is a comment. The text is a file's bytes, in any encoding that a program may have.
func ParseEntrants(text string, like Command) (entrants []Entrant, err error) {
	for i, line := range strings.Split(source.Text(text), "\n") {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		name, command, _ := strings.Cut(line, ":")
		name, like.Line = strings.TrimSpace(name), strings.TrimSpace(command)
		if name == "" || like.Line == "" {
			return nil, fmt.Errorf("line %d: write NAME: COMMAND, such as ada: ./ada/run {}", i+1)
		}
		if slices.ContainsFunc(entrants, func(e Entrant) bool { return e.Name == name }) {
			return nil, fmt.Errorf("line %d: there is already an implementation named %q", i+1, name)
		}
		entrants = append(entrants, Entrant{name, like})
	}
	if len(entrants) == 0 {
		return nil, errors.New("it lists no implementation; write NAME: COMMAND on each line")
	}
	return entrants, nil
}

// A Survey is how several implementations fared on the same cases.
type Survey struct {
	Rows []SurveyRow
	// Interrupted says that the survey was stopped, so that its last row may be short and others are missing.
	Interrupted bool
}

// A SurveyRow is one implementation's report, or the reason why it has none.
type SurveyRow struct {
	Name   string
	Report *Report
	Err    error
}

// Survey is Conform for several implementations, in turn. One that cannot be run does not stop the others.
// If ctx ends, it returns that error with the rows so far.
func (r Runner) Survey(ctx context.Context, entrants []Entrant, cases []*Case) (*Survey, error) {
	if _, err := r.newBench(cases); err != nil {
		return nil, err
	}
	survey := &Survey{}
	for _, entrant := range entrants {
		survey.Rows = append(survey.Rows, r.surveyOne(ctx, entrant, cases))
		if ctx.Err() != nil {
			survey.Interrupted = true
			return survey, context.Cause(ctx)
		}
	}
	return survey, nil
}

func (r Runner) surveyOne(ctx context.Context, entrant Entrant, cases []*Case) SurveyRow {
	r.Implementation = entrant.Implementation
	if progress := r.Progress; progress != nil {
		r.Progress = func(task string, done, total int) { progress(task+" "+oneLine(entrant.Name), done, total) }
	}
	report, err := r.Conform(ctx, cases)
	if err != nil && ctx.Err() == nil {
		return SurveyRow{Name: entrant.Name, Err: err}
	}
	return SurveyRow{Name: entrant.Name, Report: report}
}

// Failed reports whether some implementation failed a case, or could not be run.
func (s *Survey) Failed() bool {
	return slices.ContainsFunc(s.Rows, func(row SurveyRow) bool { return row.Err != nil || row.Report.Count(Fail) > 0 })
}

// A table is a survey laid out for writing. A topic is a folder of cases.
type table struct {
	Topics      []topic    `json:"topics"`
	Rows        []tableRow `json:"implementations"`
	Splits      []string   `json:"splits"` // the cases that some implementations pass and others do not
	Cases       int        `json:"cases"`
	Skipped     int        `json:"skipped"`
	Interrupted bool       `json:"interrupted,omitempty"`
}

type topic struct {
	Name  string `json:"name"`
	Cases int    `json:"cases"`
}

type tableRow struct {
	Name    string    `json:"name"`
	Error   string    `json:"error,omitempty"`
	Passed  int       `json:"passed"`
	ByTopic []int     `json:"passedByTopic"`
	OnSplit []Verdict `json:"verdictsOnSplits"` // "" where there is none
}

func (s *Survey) table() table {
	t := table{Topics: []topic{}, Splits: []string{}, Interrupted: s.Interrupted}
	var cases []string
	verdicts, judged := make([]map[string]Verdict, len(s.Rows)), map[string]share{}
	for i, row := range s.Rows {
		if row.Report == nil {
			continue
		}
		verdicts[i], t.Skipped = map[string]Verdict{}, max(t.Skipped, len(row.Report.Skipped))
		for _, result := range row.Report.Results {
			verdicts[i][result.Name] = result.Verdict
			count, seen := judged[result.Name]
			if !seen {
				cases = append(cases, result.Name)
			}
			count.add(result.Verdict)
			judged[result.Name] = count
		}
	}
	t.Cases = len(cases)
	topicOf := t.addTopics(cases)
	for _, name := range cases {
		if count := judged[name]; 0 < count.Passed && count.Passed < count.Total {
			t.Splits = append(t.Splits, name)
		}
	}
	for i, row := range s.Rows {
		t.Rows = append(t.Rows, t.row(row, verdicts[i], topicOf))
	}
	return t
}

// addTopics names each folder by what tells it from the others, and returns the index of each case's topic.
func (t *table) addTopics(cases []string) map[string]int {
	topicOf := map[string]int{}
	if len(cases) == 0 {
		return topicOf
	}
	for i, short := range withoutCommonFolder(cases) {
		name := path.Dir(short)
		if name == "." {
			name = path.Base(path.Dir(cases[i]))
		}
		index := slices.IndexFunc(t.Topics, func(known topic) bool { return known.Name == name })
		if index < 0 {
			index, t.Topics = len(t.Topics), append(t.Topics, topic{Name: name})
		}
		t.Topics[index].Cases++
		topicOf[cases[i]] = index
	}
	return topicOf
}

func (t *table) row(row SurveyRow, verdicts map[string]Verdict, topicOf map[string]int) tableRow {
	made := tableRow{Name: row.Name, ByTopic: make([]int, len(t.Topics)), OnSplit: []Verdict{}}
	if row.Err != nil {
		made.Error = row.Err.Error()
	}
	for name, verdict := range verdicts {
		if verdict.isPass() {
			made.Passed++
			made.ByTopic[topicOf[name]]++
		}
	}
	for _, name := range t.Splits {
		made.OnSplit = append(made.OnSplit, verdicts[name])
	}
	return made
}

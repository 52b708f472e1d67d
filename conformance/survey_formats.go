package conformance

import (
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// CSV is a format of a survey, besides spec.Text, spec.JSON and spec.HTML.
const CSV spec.Format = "csv"

// CheckSurveyFormat returns an error unless a survey can be written in the format.
func CheckSurveyFormat(format spec.Format) error {
	return format.OneOf(spec.Text, CSV, spec.HTML, spec.JSON)
}

// Write writes a table of the implementations by topic, and the cases on which they split.
func (s *Survey) Write(w io.Writer, format spec.Format) error {
	if err := CheckSurveyFormat(format); err != nil {
		return err
	}
	switch t := s.table(); format {
	case CSV:
		return t.writeCSV(w)
	case spec.HTML:
		return t.writeHTML(w)
	case spec.JSON:
		return writeJSON(w, struct {
			Version int `json:"version"`
			table
		}{reportVersion, t})
	default:
		return t.writeText(w)
	}
}

func (t table) writeText(w io.Writer) error {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	writeRow := func(name string, all int, byTopic []int) {
		cells := append([]string{oneLine(name), strconv.Itoa(all)}, syntax.Map(byTopic, strconv.Itoa)...)
		fmt.Fprintln(columns, strings.Join(cells, "\t"))
	}
	names := syntax.Map(t.Topics, func(t topic) string { return oneLine(t.Name) })
	fmt.Fprintln(columns, strings.Join(append([]string{"passed", "all"}, names...), "\t"))
	writeRow("out of", t.Cases, syntax.Map(t.Topics, func(t topic) int { return t.Cases }))
	for _, row := range t.Rows {
		writeRow(row.Name, row.Passed, row.ByTopic)
	}
	if err := columns.Flush(); err != nil {
		return err
	}
	text.WriteString("\n")
	for _, row := range t.Rows {
		if row.Error != "" {
			fmt.Fprintf(&text, "NOT RUN %s: %s\n", oneLine(row.Name), source.Visible(row.Error))
		}
	}
	for i, name := range t.Splits {
		fmt.Fprintf(&text, "SPLIT %s: %s\n", source.Visible(name), t.sides(i))
	}
	_, err := io.WriteString(w, text.String()+t.summary()+"\n")
	return err
}

// sides says who passes a split case, and who does not.
func (t table) sides(split int) string {
	names := map[Verdict][]string{}
	for _, row := range t.Rows {
		verdict := row.OnSplit[split]
		if verdict.isPass() {
			verdict = Pass
		}
		names[verdict] = append(names[verdict], row.Name)
	}
	var sides []string
	for _, verdict := range []Verdict{Pass, Fail, KnownFailure, Inconclusive} {
		if len(names[verdict]) > 0 {
			sides = append(sides, string(verdict)+" for "+someOf(names[verdict]))
		}
	}
	return strings.Join(sides, "; ")
}

func (t table) summary() string {
	text := fmt.Sprintf("%s, split on %d of %s",
		source.Count(len(t.Rows), "implementation"), len(t.Splits), source.Count(t.Cases, "case"))
	if t.Skipped > 0 {
		text += fmt.Sprintf(", %d skipped", t.Skipped)
	}
	if t.Interrupted {
		text += "; interrupted before the end"
	}
	return text
}

// writeCSV writes one row for each implementation: its counts, and then its verdict on each split case.
// A count is a bare number, since a spreadsheet would take 3/4 for a date.
func (t table) writeCSV(w io.Writer) error {
	heading := []string{"implementation", fmt.Sprintf("all (of %d)", t.Cases)}
	for _, topic := range t.Topics {
		heading = append(heading, fmt.Sprintf("%s (of %d)", topic.Name, topic.Cases))
	}
	records := [][]string{append(append(heading, t.Splits...), "error")}
	for _, row := range t.Rows {
		record := append([]string{row.Name, strconv.Itoa(row.Passed)}, syntax.Map(row.ByTopic, strconv.Itoa)...)
		record = append(record, syntax.Map(row.OnSplit, func(v Verdict) string { return string(v) })...)
		records = append(records, append(record, row.Error))
	}
	return csv.NewWriter(w).WriteAll(syntax.Map(records, func(record []string) []string {
		return syntax.Map(record, asText)
	}))
}

// asText keeps a spreadsheet from taking a cell for a formula.
func asText(cell string) string {
	cell = source.Visible(cell)
	if strings.IndexAny(strings.TrimLeft(cell, " "), "=+-@\t") == 0 {
		return "'" + cell
	}
	return cell
}

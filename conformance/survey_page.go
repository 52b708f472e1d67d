package conformance

import (
	_ "embed"
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// The page is not made by html/template. That calls methods by name, so the linker would have to keep every exported
// method in the binary, and sem would start more slowly.
//
//go:embed survey.html
var surveyPage string

func (t table) writeHTML(w io.Writer) error {
	tables := "<p>" + escaped(t.summary()) + ".</p>\n" + t.topicsInHTML()
	if len(t.Splits) > 0 {
		tables += "<h2>Cases on which they split</h2>\n" + t.splitsInHTML()
	}
	_, err := io.WriteString(w, strings.Replace(surveyPage, "<!-- tables -->\n", tables, 1))
	return err
}

func (t table) topicsInHTML() string {
	var rows []string
	for _, row := range t.Rows {
		cells := headingCell("row", row.Name)
		if row.Error != "" {
			rows = append(rows, cells+dataCell("error", "not run")+
				fmt.Sprintf(`<td class="error" colspan="%d">%s</td>`, len(t.Topics), escaped(row.Error)))
			continue
		}
		cells += scoreCell(row.Passed, t.Cases)
		for i, passed := range row.ByTopic {
			cells += scoreCell(passed, t.Topics[i].Cases)
		}
		rows = append(rows, cells)
	}
	names := syntax.Map(t.Topics, func(t topic) string { return t.Name })
	return tableInHTML(append([]string{"Cases passed", "all"}, names...), rows)
}

func (t table) splitsInHTML() string {
	headings := []string{"Case"}
	rows := syntax.Map(t.Splits, func(name string) string { return headingCell("row", name) })
	for _, implementation := range t.Rows {
		headings = append(headings, implementation.Name)
		for i, verdict := range implementation.OnSplit {
			rows[i] += dataCell(string(verdict), string(verdict))
		}
	}
	return tableInHTML(headings, rows)
}

// tableInHTML takes the headings as text, and each row as the HTML of its cells.
func tableInHTML(headings, rows []string) string {
	var text strings.Builder
	text.WriteString("<div><table>\n<thead>\n<tr>")
	for _, heading := range headings {
		text.WriteString(headingCell("col", heading))
	}
	text.WriteString("</tr>\n</thead>\n<tbody>\n")
	for _, row := range rows {
		text.WriteString("<tr>" + row + "</tr>\n")
	}
	return text.String() + "</tbody>\n</table></div>\n"
}

func headingCell(scope, text string) string {
	return fmt.Sprintf(`<th scope="%s">%s</th>`, scope, escaped(text))
}

func dataCell(class, text string) string {
	return fmt.Sprintf(`<td class="%s">%s</td>`, escaped(class), escaped(text))
}

func scoreCell(passed, cases int) string {
	class := Fail
	if passed == cases {
		class = Pass
	}
	return dataCell(string(class), fmt.Sprintf("%d/%d", passed, cases))
}

func escaped(text string) string { return html.EscapeString(source.Visible(text)) }

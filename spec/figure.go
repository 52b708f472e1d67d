package spec

import (
	"strings"
	"unicode/utf8"
)

// Figure lays the rule out as its premises over a bar over its conclusion.
func (r *Rule) Figure() string {
	d := r.Definition()
	var lines []string
	for _, row := range d.Premises {
		lines = append(lines, strings.Join(row, "    "))
	}
	width := utf8.RuneCountInString(d.Conclusion)
	for _, line := range lines {
		width = max(width, utf8.RuneCountInString(line))
	}
	var figure strings.Builder
	centre := func(line string) {
		figure.WriteString(strings.Repeat(" ", (width-utf8.RuneCountInString(line))/2) + line + "\n")
	}
	for _, line := range lines {
		centre(line)
	}
	figure.WriteString(strings.Repeat("─", width) + " [" + r.ShortName() + "]\n")
	centre(d.Conclusion)
	return figure.String()
}

// MarshalJSON gives the rule's name and its definition.
func (r *Rule) MarshalJSON() ([]byte, error) {
	d := r.Definition()
	premises := []string{}
	for _, row := range d.Premises {
		premises = append(premises, row...)
	}
	return marshal(struct {
		Name        string   `json:"name"`
		Language    string   `json:"language"`
		Stage       Stage    `json:"stage"`
		Premises    []string `json:"premises"`
		Conclusion  string   `json:"conclusion"`
		Explanation string   `json:"explanation"`
		Lowering    string   `json:"lowering,omitempty"`
		Reference   string   `json:"reference,omitempty"`
	}{r.name, r.Language(), r.Stage(), premises, d.Conclusion, d.Explanation, d.Lowering, d.Reference}), nil
}

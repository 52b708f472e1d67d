package spec

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/spec/internal/quote"
	"github.com/sem-lang/sem/syntax/source"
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

// Entry gives the rule's name, its figure, its explanation, and where to read more.
func (r *Rule) Entry() string {
	const proseWidth = 80
	d := r.Definition()
	text := r.name + "\n\n"
	for line := range strings.Lines(r.Figure()) {
		text += "    " + line
	}
	prose := strings.TrimSpace(d.Explanation + " " + r.EditionNote())
	text += "\n" + strings.Join(source.Wrap(prose, proseWidth), "\n") + "\n\n"
	if d.Lowering != "" {
		text += "Lowering: " + d.Lowering + "\n"
	}
	if d.Reference != "" {
		text += "See: " + d.Reference + "\n"
	}
	return text + "Page: spec/" + r.Language() + ".md\n"
}

// A Description is a rule as JSON gives it.
type Description struct {
	Name        string   `json:"name"`
	Language    string   `json:"language"`
	Stage       Stage    `json:"stage"`
	Premises    []string `json:"premises"`
	Conclusion  string   `json:"conclusion"`
	Explanation string   `json:"explanation"`
	Lowering    string   `json:"lowering,omitempty"`
	Reference   string   `json:"reference,omitempty"`
	Edition     string   `json:"edition,omitempty"`
	Replaces    string   `json:"replaces,omitempty"`
}

// Description returns the rule's name with its definition.
func (r *Rule) Description() Description {
	d := r.Definition()
	premises := append([]string{}, slices.Concat(d.Premises...)...)
	return Description{
		r.name, r.Language(), r.Stage(), premises, d.Conclusion, d.Explanation, d.Lowering, d.Reference,
		r.edition, r.replaces,
	}
}

// MarshalJSON gives the rule's Description.
func (r *Rule) MarshalJSON() ([]byte, error) { return quote.JSON(r.Description()), nil }

package source

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// excerptWidth is the most characters of a source line that a diagnostic quotes.
const excerptWidth = 120

// String renders the diagnostic without colour.
func (d Diagnostic) String() string { return d.Render(false) }

// Render lays out the headline, the source line with the phrase underlined, and the call stack.
func (d Diagnostic) Render(colour bool) string {
	paint := func(text string) string {
		switch {
		case !colour:
			return text
		case d.Kind == Warning:
			return "\x1b[1;33m" + text + "\x1b[0m"
		}
		return "\x1b[1;31m" + text + "\x1b[0m"
	}
	var out strings.Builder
	fmt.Fprintf(&out, "%s: %s: %s", d.Span.Address(), paint(string(d.Kind)), Visible(d.Message))
	if d.Rule != "" {
		fmt.Fprintf(&out, " [%s]", d.Rule)
	}
	out.WriteByte('\n')
	if shown := cmp.Or(d.Missing, d.Span); shown.File != nil && shown.File.Text != "" {
		line, margin, carets := excerpt(shown)
		number := fmt.Sprintf("%5d", shown.Position().Line)
		fmt.Fprintf(&out, "%s | %s\n%*s | %s%s\n", number, line, len(number), "", margin, paint(carets))
	}
	for _, call := range d.Stack {
		fmt.Fprintf(&out, "  %s\n", call)
	}
	return out.String()
}

func (c Call) String() string {
	if c.Omitted > 0 {
		return "… " + Count(c.Omitted, "more call")
	}
	return fmt.Sprintf("in %s at %s", Visible(c.Routine), c.Span.Address())
}

// Address returns FILE:LINE:COLUMN, or the tool's name for a span that is nowhere.
func (s Span) Address() string {
	if s.File == nil {
		return "sem"
	}
	position := s.Position()
	return fmt.Sprintf("%s:%d:%d", Visible(s.File.Name), position.Line, position.Column)
}

// excerpt returns the span's first line, the blanks that lead up to the span, and carets as wide as it is.
func excerpt(s Span) (line, margin, carets string) {
	position := s.Position()
	whole := []rune(s.File.Line(position.Line))
	before, after := whole[:position.Column-1], whole[position.Column-1:]
	if len(whole) > excerptWidth && len(before) > excerptWidth/2 {
		before = append([]rune("…"), before[len(before)-excerptWidth/2:]...)
	}
	if room := excerptWidth - len(before); len(after) > room {
		after = append(after[:room:room], '…')
	}
	covered := after[:min(len(after), len([]rune(s.Source())))]
	line = Visible(string(before) + string(after))
	return line, blanksUnder(before), strings.Repeat("^", max(1, len(blanksUnder(covered))))
}

func blanksUnder(text []rune) string {
	var blanks strings.Builder
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			blanks.WriteByte('\t')
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			blanks.WriteString("  ")
		case !unicode.Is(unicode.Mn, r):
			blanks.WriteByte(' ')
		}
	}
	return blanks.String()
}

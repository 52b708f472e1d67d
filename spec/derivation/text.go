package derivation

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	ruleColumn = 72
	// The margin has at most maxBars bars. A deeper step starts again from the left, with the number that are left out.
	maxBars, droppedBars = 32, 24
)

// A style is a terminal's code for a colour.
type style string

const (
	plain style = ""
	faint style = "2"
	red   style = "31"
	green style = "32"
	amber style = "33"
	blue  style = "34"
)

// A textRenderer brackets each step: its phrase, then its premises, then its conclusion and rule.
// The rule comes last because it may depend on the premises, and so nothing has to be held back.
type textRenderer struct {
	out     *bufio.Writer
	options Options
	open    []textStep

	file    *source.File // of the last line that has a number
	column  int
	started bool
}

type textStep struct {
	phrase string
	span   source.Span
	opened bool      // its first line has been written, since it has a premise or a note
	folded *omission // its only part so far, which can share its line
}

func (r *textRenderer) begin(g goal) {
	if g.separate {
		r.file = g.Span.File
		r.paragraph("── " + g.setting())
	}
	r.openInnermost()
	r.open = append(r.open, textStep{phrase: g.phrase, span: g.Span})
}

func (r *textRenderer) openInnermost() {
	depth := len(r.open) - 1
	if depth < 0 || r.open[depth].opened {
		return
	}
	s := &r.open[depth]
	s.opened = true
	r.startLine(s.span, depth, "┌ ")
	r.write(plain, s.phrase)
	r.endLine()
	if s.folded != nil {
		r.omit(*s.folded)
	}
}

func (r *textRenderer) note(n note) {
	colour := amber
	switch n.Kind {
	case spec.Violated:
		colour = red
	case spec.Folded:
		colour = faint
	default:
	}
	r.aside(colour, n.line(r.options.All))
	if n.Kind == spec.Wrote {
		_ = r.out.Flush() // It may be a prompt. The writer keeps any error for Close.
	}
}

func (r *textRenderer) omit(o omission) {
	if last := len(r.open) - 1; last >= 0 && !r.open[last].opened && r.open[last].folded == nil {
		r.open[last].folded = &o
		return
	}
	r.aside(faint, "⋯ "+o.String())
}

func (r *textRenderer) aside(colour style, text string) {
	r.openInnermost()
	r.startLine(source.Span{}, len(r.open), "")
	r.write(colour, text)
	r.endLine()
}

func (r *textRenderer) end(c conclusion) {
	depth := len(r.open) - 1
	s, corner := r.open[depth], ""
	r.open = r.open[:depth]
	if s.opened {
		corner = "└ "
	}
	r.startLine(s.span, depth, corner)
	r.write(plain, s.phrase)
	r.writeResult(c)
	r.write(plain, strings.Repeat(" ", max(2, ruleColumn-r.column)))
	r.write(blue, "["+c.label()+"]")
	if s.folded != nil && !s.opened {
		r.write(faint, " ⋯ "+s.folded.String())
	}
	r.endLine()
}

func (r *textRenderer) writeResult(c conclusion) {
	switch sign := c.sign(r.options.Stage); {
	case c.status == spec.Failed:
		r.write(red, "  "+sign)
	case c.result == "":
		r.write(green, "  "+sign)
	default:
		r.write(green, " "+c.verdict(r.options.Stage))
	}
}

// startLine writes the number of the span's line, if it has one, and the margin.
func (r *textRenderer) startLine(span source.Span, depth int, corner string) {
	number, dropped := "", ""
	if span.InUserCode() {
		r.enter(span.File)
		number = strconv.Itoa(span.File.LineOf(span.Start))
	}
	if depth > maxBars {
		bars := (depth - maxBars + droppedBars - 1) / droppedBars * droppedBars
		dropped, depth = "+"+strconv.Itoa(bars)+" ", depth-bars
	}
	r.write(faint, fmt.Sprintf("%4s  %s%s%s", number, dropped, strings.Repeat("│ ", depth), corner))
}

// enter names a file if the line numbers were of another.
func (r *textRenderer) enter(file *source.File) {
	if r.file != nil && r.file != file {
		r.write(faint, file.Name+":")
		r.endLine()
	}
	r.file = file
}

func (r *textRenderer) write(colour style, text string) {
	text = source.Visible(text)
	r.column += utf8.RuneCountInString(text)
	if r.options.Colour && colour != plain {
		text = "\x1b[" + string(colour) + "m" + text + "\x1b[0m"
	}
	r.out.WriteString(text)
}

func (r *textRenderer) endLine() {
	r.out.WriteByte('\n')
	r.column, r.started = 0, true
}

func (r *textRenderer) paragraph(lines ...string) {
	if r.started && len(lines) > 0 {
		r.endLine()
	}
	for _, line := range lines {
		r.write(faint, line)
		r.endLine()
	}
}

func (r *textRenderer) finish(remarks []string) { r.paragraph(remarks...) }

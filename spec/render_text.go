package spec

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/syntax/source"
)

const (
	maxIndentation = 40
	ruleColumn     = 72
)

// A textRenderer brackets each step: its phrase, then its premises, then its conclusion and rule.
// The rule comes last because it may depend on the premises, and so nothing has to be held back.
type textRenderer struct {
	out    *bufio.Writer
	typing bool
	open   []textStep
}

type textStep struct {
	phrase string
	line   int
	opened bool // its first line has been written, since it has a premise or a note
}

func (r *textRenderer) Begin(goal Goal) {
	r.openInnermost()
	step := textStep{phrase: goal.Context.Phrase()}
	if goal.Span.InUserCode() {
		step.line = goal.Span.File.LineOf(goal.Span.Start)
	}
	r.open = append(r.open, step)
}

func (r *textRenderer) openInnermost() {
	if depth := len(r.open) - 1; depth >= 0 && !r.open[depth].opened {
		r.open[depth].opened = true
		r.writeLine(r.open[depth].line, depth, "┌ "+r.open[depth].phrase, "")
	}
}

func (r *textRenderer) Note(note Note) {
	r.openInnermost()
	r.writeLine(0, len(r.open), note.describe(), "")
}

func (r *textRenderer) End(conclusion Conclusion) {
	depth := len(r.open) - 1
	step := r.open[depth]
	r.open = r.open[:depth]
	text := step.phrase + conclusion.describe(r.typing)
	if step.opened {
		text = "└ " + text
	}
	r.writeLine(step.line, depth, text, conclusion.Rule.label())
}

func (r *textRenderer) writeLine(line, depth int, text, rule string) {
	number := ""
	if line > 0 {
		number = strconv.Itoa(line)
	}
	margin := strings.Repeat("│ ", min(depth, maxIndentation))
	if depth > maxIndentation {
		margin += fmt.Sprintf("(%d deep) ", depth)
	}
	text = fmt.Sprintf("%4s  %s%s", number, margin, source.Visible(text))
	if rule != "" {
		text += strings.Repeat(" ", max(2, ruleColumn-utf8.RuneCountInString(text))) + "[" + rule + "]"
	}
	r.out.WriteString(text + "\n")
}

func (r *textRenderer) Close() error { return r.out.Flush() }

// label is the name that a derivation shows: the document's own for a source rule, and the full one for the core's.
func (r *Rule) label() string {
	if r.Language() == "core" {
		return r.name
	}
	return r.ShortName()
}

// describe completes a phrase to a judgement.
func (c Conclusion) describe(typing bool) string {
	switch {
	case c.Status == Failed:
		return "  ✗"
	case c.Status == Continues:
		return "  ↓"
	case c.Result == nil:
		return "  ✓"
	case typing:
		return " : " + c.Result.String()
	}
	return " ⇓ " + c.Result.String()
}

func (n Note) describe() string {
	switch n.Kind {
	case Bound:
		if n.Location == "" {
			return "env   " + n.Name + " ↦ " + n.Value
		}
		return "env   " + n.Name + " ↦ " + n.Location + ",  store " + n.Location + " ↦ " + n.Value
	case Stored:
		return "store " + n.Location + " ↦ " + n.Value
	case Wrote, Read:
		return string(n.Kind) + " " + strconv.Quote(n.Text)
	case Violated:
		return "✗ " + n.Text
	case Caveat:
		return "† " + n.Text
	default:
		return n.Text
	}
}

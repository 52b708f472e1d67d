package syntax

import "strings"

// maxIndentation keeps the text of a deeply nested tree linear in its size.
const maxIndentation = 40

// A Printer builds indented program text. Its zero value is ready to use.
type Printer struct {
	// Layout says that indentation has meaning, so that it must grow without bound.
	Layout bool

	text    strings.Builder
	depth   int
	midLine bool
}

// Write adds to the current line.
func (p *Printer) Write(texts ...string) {
	if !p.midLine {
		depth := p.depth
		if !p.Layout {
			depth = min(depth, maxIndentation)
		}
		p.text.WriteString(strings.Repeat("  ", depth))
		p.midLine = true
	}
	for _, text := range texts {
		p.text.WriteString(text)
	}
}

// EndLine ends the current line, if one is begun.
func (p *Printer) EndLine() {
	if p.midLine {
		p.text.WriteByte('\n')
		p.midLine = false
	}
}

// BlankLine leaves an empty line, except at the very start.
func (p *Printer) BlankLine() {
	p.EndLine()
	if p.text.Len() > 0 {
		p.text.WriteByte('\n')
	}
}

// Indented prints body on lines of its own, one level deeper.
func (p *Printer) Indented(body func()) {
	p.EndLine()
	p.depth++
	body()
	p.depth--
	p.EndLine()
}

// Parenthesised prints body, in parentheses if they are needed.
func (p *Printer) Parenthesised(needed bool, body func()) {
	if !needed {
		body()
		return
	}
	p.Write("(")
	body()
	p.Write(")")
}

func (p *Printer) String() string { return p.text.String() }

// Separated prints the items of a list with a separator between them.
func Separated[Item any](p *Printer, items []Item, separator string, printItem func(Item)) {
	for i, item := range items {
		if i > 0 {
			p.Write(separator)
		}
		printItem(item)
	}
}

// Listed prints the items of a list in parentheses, with commas between them.
func Listed[Item any](p *Printer, items []Item, printItem func(Item)) {
	p.Parenthesised(true, func() { Separated(p, items, ", ", printItem) })
}

// Lines prints each item of a list and its terminator on a line of its own, one level deeper.
func Lines[Item any](p *Printer, items []Item, terminator string, printItem func(Item)) {
	p.Indented(func() {
		for _, item := range items {
			printItem(item)
			if terminator != "" {
				p.Write(terminator)
			}
			p.EndLine()
		}
	})
}

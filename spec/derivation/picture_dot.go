package derivation

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec/internal/quote"
	"github.com/sem-lang/sem/syntax/source"
)

const picturePreamble = `digraph state {
  graph [rankdir=LR, nodesep=0.22, ranksep=0.4, pad=0.15, labelloc=t, labeljust=l, fontname="sans-serif", fontsize=13]
  node [shape=plain, fontname="sans-serif", fontsize=11]
  edge [color="` + arrowInk + `", arrowsize=0.65]
`

// The colours of a picture.
const (
	callColour    = "#dbe7f7"
	currentColour = "#a9c7ee"
	objectColour  = "#e3efdc"
	changeColour  = "#ffe08a"
	changeInk     = "#c25e00"
	arrowInk      = "#3d5a80"
	faintInk      = "#66707e"
	failureInk    = "#c4262e"
)

// A drawing is a picture on its way into DOT. The calls are one table on the left, and each box is a node.
type drawing struct {
	out      *bufio.Writer
	boxes    map[int]panel
	arrows   map[int][]arrow // by the box where they start; those of the calls are under 0
	ports    int
	branches map[int]int // how many others each box places in the spanning tree
}

func (p *picture) writeDOT(out *bufio.Writer, options Options) {
	d := &drawing{out: out, boxes: map[int]panel{}, arrows: map[int][]arrow{}, branches: map[int]int{}}
	for _, b := range p.Boxes {
		d.boxes[b.Box] = b
	}
	out.WriteString(picturePreamble)
	if len(p.Calls) > 0 {
		d.drawCalls(p)
	}
	for _, b := range p.Boxes {
		colour := objectColour
		if b.New {
			colour = changeColour
		}
		fmt.Fprintf(out, "  b%d [label=<%s>]\n", b.Box, d.table(b, colour))
	}
	if d.drawArrows() > 0 {
		p.Remarks = append(p.Remarks, "A reference whose arrow would cross the picture has only its name.")
	}
	fmt.Fprintf(out, "  label=<%s>\n}\n", p.heading(options))
}

func (p *picture) heading(options Options) string {
	const lineBreak = `<br align="left"/>`
	heading := quote.DOT(p.caption(options)) + " " + lineBreak
	if p.Failure != "" {
		heading += inked(failureInk, "✗ "+shorten(p.Failure, 2*source.PhraseWidth)) + lineBreak
	}
	for _, remark := range p.Remarks {
		heading += `<font point-size="10">` + inked(faintInk, remark) + "</font>" + lineBreak
	}
	return heading + " "
}

func inked(colour, text string) string {
	return `<font color="` + colour + `">` + quote.DOT(text) + "</font>"
}

func (d *drawing) drawCalls(p *picture) {
	var tables []string
	for i, call := range p.Calls {
		colour := callColour
		if i == len(p.Calls)-1 {
			colour = currentColour
		}
		tables = append(tables, d.table(call, colour))
	}
	if p.Result.Text != "" {
		result := panel{Label: "result", Slots: []entry{{Name: "⇓", Value: p.Result}}}
		tables = append(tables, d.table(result, changeColour))
	}
	const column = `<table border="0" cellspacing="5" cellpadding="0"><tr><td>%s</td></tr></table>`
	fmt.Fprintf(d.out, "  b0 [label=<"+column+">]\n", strings.Join(tables, "</td></tr>\n    <tr><td>"))
}

// table gives a row to each slot. Elements share one row, unless they have keys or arrows.
func (d *drawing) table(p panel, colour string) string {
	const columns = 2
	isPlain := !slices.ContainsFunc(p.Elements, func(e entry) bool { return e.Key.Text != "" || e.Value.Box != 0 })
	width := columns
	if isPlain {
		width = max(columns, len(p.Elements))
	}
	title := "<b>" + quote.DOT(cmp.Or(p.Label, " ")) + "</b>"
	if p.Line > 0 {
		title += inked(faintInk, fmt.Sprintf("  from line %d", p.Line))
	}
	rows := []string{fmt.Sprintf(`<td port="top" colspan="%d" bgcolor="%s">%s</td>`, width, colour, title)}
	for i, e := range p.Slots {
		name := quote.DOT(e.Name)
		if e.Captured {
			name = "<i>" + name + "</i>"
		}
		rows = append(rows, fmt.Sprintf(`<td align="right" port="s%d">%s</td>`, i, name)+d.cell(p.Box, e, width-1))
	}
	rows = append(rows, d.elementRows(p, isPlain, width)...)
	if p.Removed != "" {
		removed := inked(faintInk, p.Removed)
		rows = append(rows, fmt.Sprintf(`<td colspan="%d" bgcolor="%s"><s>%s</s></td>`, width, changeColour, removed))
	}
	return `<table border="0" cellborder="1" cellspacing="0" cellpadding="3" color="#9aa5b4" bgcolor="white"><tr>` +
		strings.Join(rows, "</tr><tr>") + "</tr></table>"
}

func (d *drawing) elementRows(p panel, inOneRow bool, width int) []string {
	switch {
	case p.Elements == nil:
		return nil
	case len(p.Elements) == 0:
		return []string{fmt.Sprintf(`<td colspan="%d">%s</td>`, width, inked(faintInk, "empty"))}
	case inOneRow:
		cells := each(p.Elements, func(e entry) string { return d.cell(p.Box, e, width/len(p.Elements)) })
		return []string{strings.Join(cells, "")}
	}
	return each(p.Elements, func(e entry) string {
		if e.Key.Text == "" {
			return d.cell(p.Box, e, width)
		}
		return d.cell(p.Box, entry{Value: e.Key, Changed: e.Changed}, 1) + d.cell(p.Box, e, 1)
	})
}

// cell names the box at the end of its arrow, so that a crowded picture can be read without following any.
func (d *drawing) cell(owner int, e entry, columns int) string {
	attributes, text := fmt.Sprintf(`colspan="%d"`, columns), quote.DOT(cmp.Or(e.Value.Text, noValue))
	if _, drawn := d.boxes[e.Value.Box]; drawn {
		d.ports++
		d.arrows[owner] = append(d.arrows[owner], arrow{owner, d.ports, e})
		attributes, text = attributes+fmt.Sprintf(` port="p%d"`, d.ports), inked(arrowInk, e.Value.Text)
	}
	if e.Changed {
		attributes += ` bgcolor="` + changeColour + `"`
	}
	if e.Old != "" {
		text = "<s>" + inked(faintInk, e.Old) + "</s>  " + text
	}
	return "<td " + attributes + ">" + text + "</td>"
}

package derivation

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/internal/quote"
	"github.com/sem-lang/sem/syntax/source"
)

const dotPreamble = `digraph derivation {
  graph [rankdir=BT, ordering=out, nodesep=0.15, ranksep=0.3, labelloc=t, labeljust=l,
    fontname="sans-serif", fontsize=12]
  node [shape=box, style="rounded,filled", color="#b9c2cf", fillcolor="#f6f8fb", margin="0.1,0.04", height=0.3,
    fontname="monospace", fontsize=11]
  edge [color="#8893a2", arrowhead=none]
`

// A dotRenderer draws a box for each step, with its premises above it, from left to right.
type dotRenderer struct {
	recorder
	out     *bufio.Writer
	options Options
	nodes   int
}

func (r *dotRenderer) finish(remarks []string) {
	r.out.WriteString(dotPreamble)
	fmt.Fprintf(r.out, "  label=\"%s\\l", quote.DOT(r.options.heading()+" of "+r.options.Title))
	for _, remark := range remarks {
		r.out.WriteString(quote.DOT(remark) + `\l`)
	}
	r.out.WriteString("\"\n")
	r.drawPremises(r.root.parts)
	r.out.WriteString("}\n")
}

// drawPremises returns the nodes of the parts that are not notes.
func (r *dotRenderer) drawPremises(parts []part) (nodes []int) {
	for _, p := range parts {
		switch p := p.(type) {
		case *step:
			nodes = append(nodes, r.drawStep(p))
		case omission:
			const faint = `, style="rounded,dashed", fontcolor="#5c6775"`
			nodes = append(nodes, r.drawNode(quote.DOT("⋯ "+p.String()), faint))
		}
	}
	return nodes
}

func (r *dotRenderer) drawStep(s *step) int {
	look := ""
	switch {
	case s.conclusion.status == spec.Failed:
		look = `, color="#c4262e", fillcolor="#fdf0f0"`
	case s.goal.Core:
		look = `, fillcolor="white"`
	}
	node := r.drawNode(r.label(s), look)
	for _, premise := range r.drawPremises(s.parts) {
		fmt.Fprintf(r.out, "  n%d -> n%d\n", node, premise)
	}
	return node
}

func (r *dotRenderer) drawNode(label, look string) int {
	r.nodes++
	fmt.Fprintf(r.out, "  n%d [label=<%s>%s]\n", r.nodes, label, look)
	return r.nodes
}

// label gives a step's rule, its judgement and its notes, a line each.
func (r *dotRenderer) label(s *step) string {
	const maxLines, lineBreak = 12, `<br align="left"/>`
	font := func(attributes, text string) string {
		return "<font " + attributes + ">" + quote.DOT(shorten(text, 2*source.PhraseWidth)) + "</font>"
	}
	c, resultColour := s.conclusion, `color="#0b7a4b"`
	if c.status == spec.Failed {
		resultColour = `color="#c4262e"`
	}
	lines := []string{
		font(`color="#2a5db0" face="sans-serif" point-size="9"`, c.label()),
		quote.DOT(s.goal.phrase) + " " + font(resultColour, c.verdict(r.options.Stage)),
	}
	for _, p := range s.parts {
		switch n, isNote := p.(note); {
		case isNote && n.Kind == spec.Violated:
			lines = append(lines, font(`color="#c4262e" point-size="9"`, n.line(false)))
		case isNote && len(lines) < maxLines:
			lines = append(lines, font(`color="#8a5a00" point-size="9"`, n.line(false)))
		case isNote && len(lines) == maxLines:
			lines = append(lines, "⋯")
		}
	}
	return strings.Join(lines, lineBreak) + lineBreak
}

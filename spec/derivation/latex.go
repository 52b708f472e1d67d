package derivation

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/latex"
)

const latexMacros = `\geometry{landscape, margin=15mm}
\definecolor{result}{HTML}{0B7A4B}
\definecolor{aside}{HTML}{8A5A00}
\definecolor{failure}{HTML}{C4262E}
\mprset{sep=1.5em}
\newcommand{\step}[3]{\inferrule*[right={#1}, width=100cm]{#2}{#3}}
\newcommand{\premises}[1]{\inferrule*[width=100cm]{#1}{}}
\newcommand{\lines}[1]{\hbox{\begin{tabular}[b]{@{}l@{}}#1\end{tabular}}}
\newcommand{\result}[1]{\hbox{\textcolor{result}{#1}}}
\newcommand{\aside}[1]{\hbox{\textcolor{aside}{#1}}}
\newcommand{\failure}[1]{\hbox{\textcolor{failure}{#1}}}
\newcommand{\omitted}[1]{\hbox{\textcolor{gray}{#1}}}
\newcommand{\name}[1]{\textcolor{rule}{\mathcal{D}_{#1}}}
\newcommand{\elsewhere}[2]{\hbox{$\begin{array}[b]{@{}c@{}}\name{#1}\\#2\end{array}$}}
\newcommand{\derivation}[2]{\par\addvspace{5ex}\noindent\begin{minipage}{\linewidth}#1\par\smallskip
  \centering\fontsize{8}{11.5}\selectfont\adjustbox{max totalsize={\linewidth}{0.85\textheight}}{$#2$}\end{minipage}\par}
`

// A latexRenderer writes a document of proof trees, cut into named pieces that fit the page.
type latexRenderer struct {
	recorder
	out     *bufio.Writer
	options Options
	pieces  []*box // those that have been named and are still to be written
	named   int
}

func (r *latexRenderer) finish(remarks []string) {
	latex.Begin(r.out, latexMacros, r.options.heading()+" of "+latex.Code(r.options.Title))
	for _, remark := range remarks {
		fmt.Fprintf(r.out, "%s\\par\n", latex.Prose(remark))
	}
	for _, tree := range r.boxes(r.root.parts) {
		caption := ""
		if tree.step != nil && tree.step.goal.separate {
			caption = `\omitted{\footnotesize` + latex.Code(shorten(tree.step.goal.setting(), 2*lineLength)) + "}"
		}
		r.writePieces(caption, tree)
	}
	latex.End(r.out)
}

// writePieces writes a tree, and then the pieces that were cut from it, in the order in which they are named.
func (r *latexRenderer) writePieces(caption string, tree *box) {
	r.writePiece(caption, tree)
	for ; len(r.pieces) > 0; r.pieces = r.pieces[1:] {
		r.writePiece(fmt.Sprintf(`$\name{%d}$`, r.named-len(r.pieces)+1), r.pieces[0])
	}
}

func (r *latexRenderer) writePiece(caption string, tree *box) {
	fmt.Fprintf(r.out, "\n\\derivation{%s}{\n", caption)
	r.writeBox(tree, "")
	r.out.WriteString("}\n")
}

func (r *latexRenderer) writeBox(b *box, indentation string) {
	r.out.WriteString(indentation)
	switch {
	case b.piece != nil:
		r.pieces, r.named = append(r.pieces, b.piece), r.named+1
		fmt.Fprintf(r.out, `\elsewhere{%d}{%s}`, r.named, b.text)
	case b.rule != "":
		fmt.Fprintf(r.out, `\step{%s}{`, latex.Prose(b.rule))
		r.writeRows(b.rows, indentation)
		fmt.Fprintf(r.out, "}{%s}", b.text)
	case len(b.rows) > 0:
		r.out.WriteString(`\premises{`)
		r.writeRows(b.rows, indentation)
		r.out.WriteString("}")
	default:
		r.out.WriteString(b.text)
	}
}

// writeRows gives an axiom a space for premises, without which mathpartir would draw no bar.
func (r *latexRenderer) writeRows(rows [][]*box, indentation string) {
	if len(rows) == 0 {
		r.out.WriteString(" ")
		return
	}
	gap := "%\n"
	for _, row := range rows {
		for _, premise := range row {
			r.out.WriteString(gap)
			r.writeBox(premise, indentation+"  ")
			gap = " \\\\\n"
		}
		gap = " \\\\\\\\\n"
	}
	r.out.WriteString("\n" + indentation)
}

// boxes lays out the parts of a step. A step that continues takes the next as its last premise, and has its result.
func (r *latexRenderer) boxes(parts []part) (boxes []*box) {
	for len(parts) > 0 {
		var b *box
		switch p := parts[0].(type) {
		case *step:
			b, parts = r.chain(p, parts[1:])
		case omission:
			b, parts = textBox(`\omitted`, "⋯ "+p.String()), parts[1:]
		case note:
			b, parts = noteBox(parts)
		}
		boxes = append(boxes, b)
	}
	return boxes
}

// chain lays out a step, and returns the parts after it that are not its premises.
func (r *latexRenderer) chain(s *step, after []part) (*box, []part) {
	premises, phrase, c := r.boxes(s.parts), s.goal.phrase, s.conclusion
	if i, next, found := successor(s, after); found {
		var last *box
		premises = append(premises, r.boxes(after[:i])...)
		last, after = r.chain(next, after[i+1:])
		premises, c.status, c.result = append(premises, last), last.step.conclusion.status, last.step.conclusion.result
		if next.goal.Span != s.goal.Span {
			phrase += " ; …" // The result is that of the whole list.
		}
	}
	text, width := r.judgement(phrase, c)
	tree := inference(c.label(), premises, text, width)
	tree.step = &step{goal: s.goal, conclusion: c}
	return tree, after
}

func (r *latexRenderer) judgement(phrase string, c conclusion) (text string, width int) {
	sign, result, colour := c.sign(r.options.Stage), shorten(c.result, lineLength), `\result`
	if c.status == spec.Failed {
		colour = `\failure`
	}
	text = fmt.Sprintf(`%s\ %s{%s}`, latex.Code(phrase), colour, strings.TrimSpace(latex.Prose(sign)+" "+latex.Code(result)))
	return text, latex.Width(phrase + " " + sign + " " + result)
}

// successor finds the step with which one continues, among the parts after it.
func successor(s *step, after []part) (index int, next *step, found bool) {
	if s.conclusion.status != spec.Continues {
		return 0, nil, false
	}
	for i, p := range after {
		if next, ok := p.(*step); ok {
			return i, next, !next.goal.separate
		}
	}
	return 0, nil, false
}

// noteBox stacks the first few notes, and returns the parts after them.
func noteBox(parts []part) (*box, []part) {
	const maxStacked = 4
	first := parts[0].(note)
	if first.Kind == spec.Violated {
		return textBox(`\failure`, wrap(first.line(false))...), parts[1:]
	}
	var lines []string
	for ; len(parts) > 0 && len(lines) < maxStacked; parts = parts[1:] {
		n, ok := parts[0].(note)
		if !ok || n.Kind == spec.Violated {
			break
		}
		lines = append(lines, wrap(n.line(false))...)
	}
	return textBox(`\aside`, lines...), parts
}

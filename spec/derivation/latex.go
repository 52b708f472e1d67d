package derivation

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/latex"
	"github.com/sem-lang/sem/syntax/source"
)

const latexMacros = `\geometry{landscape, margin=15mm}
\definecolor{result}{HTML}{0B7A4B}
\definecolor{aside}{HTML}{8A5A00}
\definecolor{failure}{HTML}{C4262E}
\newcommand{\result}[1]{\hbox{\textcolor{result}{#1}}}
\newcommand{\aside}[1]{\hbox{\textcolor{aside}{#1}}}
\newcommand{\failure}[1]{\hbox{\textcolor{failure}{#1}}}
\newcommand{\omitted}[1]{\hbox{\textcolor{gray}{#1}}}
`

// latexColours are those macros written out, for a fragment.
var latexColours = []string{
	`\result{`, `\mbox{\color[HTML]{0B7A4B}`, `\aside{`, `\mbox{\color[HTML]{8A5A00}`,
	`\failure{`, `\mbox{\color[HTML]{C4262E}`, `\omitted{`, `\mbox{\color{gray}`,
}

// A latexRenderer writes proof trees, cut into named pieces that fit a page or, in a fragment, a slide.
type latexRenderer struct {
	recorder
	out     *bufio.Writer
	options Options
	sheet   sheet

	body   strings.Builder
	pieces []*box // those that have been named and are still to be written
	named  int
	// definitions are those of a literal derivation's names, which stand together after the trees.
	definitions []string
	filled      int // the height of the pieces in the block that is open
}

func (r *latexRenderer) finish(remarks []string) {
	r.sheet, remarks = r.options.sheet(), r.options.exerciseRemarks(remarks)
	for _, tree := range r.boxes(r.root.parts) {
		caption := ""
		if tree.step != nil && tree.step.goal.separate {
			caption = `\omitted{` + latex.Code(shorten(tree.step.goal.setting(), r.sheet.width)) + "}"
		}
		r.writePieces(caption, tree)
	}
	for lines := range slices.Chunk(r.definitions, r.sheet.height) {
		r.writePiece(`\omitted{where}`, textBox(`\aside`, lines...))
	}
	r.closeBlock()
	if r.options.Fragment {
		latex.WriteFragment(r.out, remarks, strings.NewReplacer(latexColours...).Replace(r.body.String()))
		return
	}
	latex.Begin(r.out, latexMacros, r.options.heading()+" of "+latex.Code(r.options.Title))
	if r.options.isExercise() {
		fmt.Fprintf(r.out, "%s\\par\n", r.options.instruction())
	}
	for _, remark := range remarks {
		fmt.Fprintf(r.out, "%s\\par\n", latex.Prose(remark))
	}
	r.out.WriteString(r.body.String())
	latex.End(r.out)
}

// writePieces writes a tree, and then the pieces that were cut from it, in the order in which they are named.
func (r *latexRenderer) writePieces(caption string, tree *box) {
	r.writePiece(caption, tree)
	for ; len(r.pieces) > 0; r.pieces = r.pieces[1:] {
		r.writePiece("$"+pieceName(r.named-len(r.pieces)+1)+"$", r.pieces[0])
	}
}

func pieceName(number int) string {
	return fmt.Sprintf(`{\color[HTML]{2A5DB0}\mathcal{D}_{%d}}`, number)
}

// writePiece puts a piece into a block, which is never split between pages or slides, and never overflows one.
func (r *latexRenderer) writePiece(caption string, tree *box) {
	const captionHeight = 2
	height := tree.height + captionHeight
	if r.filled+height > 2*r.sheet.height {
		r.closeBlock()
	}
	if r.filled == 0 {
		const fitPage = `\par\addvspace{1ex}\noindent\adjustbox{max totalheight=0.82\textheight, center}{%`
		r.body.WriteString("\n" + fitPage + "\n")
		r.body.WriteString(`\begin{minipage}{\linewidth}` + r.sheet.font + `\selectfont` + "\n")
	}
	r.filled += height
	const fitLine = `\adjustbox{max width=\linewidth}`
	fmt.Fprintf(&r.body, fitLine+"{%s}\\par\n{\\centering"+fitLine+"{$\n", caption)
	r.writeBox(tree, "")
	r.body.WriteString("$}\\par}\\bigskip\n")
}

func (r *latexRenderer) closeBlock() {
	if r.filled > 0 {
		r.body.WriteString("\\end{minipage}}\\par\n")
	}
	r.filled = 0
}

func (r *latexRenderer) writeBox(b *box, indentation string) {
	r.body.WriteString(indentation)
	switch {
	case b.piece != nil && b.text == "":
		r.body.WriteString(r.name(b.piece))
	case b.piece != nil:
		fmt.Fprintf(&r.body, `\hbox{$\begin{array}[b]{@{}c@{}}%s\cr %s\end{array}$}`, r.name(b.piece), b.text)
	case b.rule != "":
		fmt.Fprintf(&r.body, `\inferrule*[right={\color[HTML]{2A5DB0}\textrm{%s}}, width=100cm]{`, typesetLabel(b.rule))
		r.writePremises(b.premises, indentation)
		fmt.Fprintf(&r.body, "}{%s}", b.text)
	case len(b.premises) > 0:
		r.body.WriteString(`\inferrule*[width=100cm]{`)
		r.writePremises(b.premises, indentation)
		r.body.WriteString("}{}")
	default:
		r.body.WriteString(b.text)
	}
}

// name returns the next name, and queues the piece that it stands for.
func (r *latexRenderer) name(piece *box) string {
	r.pieces, r.named = append(r.pieces, piece), r.named+1
	return pieceName(r.named)
}

// writePremises gives an axiom a space for premises, without which mathpartir would draw no bar.
func (r *latexRenderer) writePremises(premises []*box, indentation string) {
	if len(premises) == 0 {
		r.body.WriteString(" ")
		return
	}
	gap := "%\n"
	for _, premise := range premises {
		r.body.WriteString(gap)
		r.writeBox(premise, indentation+"  ")
		gap = `\hspace{1.5em}%` + "\n" // mathpartir would break the row at its own separator.
	}
	r.body.WriteString("\n" + indentation)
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
			if p.Kind == spec.Defined {
				r.definitions, parts = append(r.definitions, source.Wrap(p.Text, r.sheet.width)...), parts[1:]
				continue
			}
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
		c.whole = last.step.conclusion.whole
		if next.goal.Span != s.goal.Span {
			phrase += " ; …" // The result is that of the whole list.
		}
	}
	text, width := r.judgement(phrase, c)
	tree := r.sheet.inference(r.label(c), premises, text, width)
	tree.step = &step{goal: s.goal, conclusion: c}
	return tree, after
}

func (r *latexRenderer) label(c conclusion) string {
	if _, isRule := spec.Lookup(c.rule.Name()); isRule && r.options.Blank.Rules {
		return blankLabel
	}
	return c.label()
}

// blankLabel stands for the name of a rule that is to be filled in, and is about as wide as its line.
const blankLabel = "_________"

func typesetLabel(label string) string {
	if label == blankLabel {
		return `\rule[-0.5ex]{6em}{0.4pt}`
	}
	return latex.Prose(label)
}

func (r *latexRenderer) judgement(phrase string, c conclusion) (text string, width int) {
	sign, result, colour := c.sign(r.options.Stage), shorten(c.result, lineLength), `\result`
	if c.status == spec.Failed {
		colour = `\failure`
	}
	if c.whole != nil {
		result = c.result
	}
	text = fmt.Sprintf(`%s\ %s{%s}`, latex.Code(phrase), colour,
		strings.TrimSpace(latex.Prose(sign)+" "+latex.Code(result)))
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
		if !ok || n.Kind == spec.Violated || n.Kind == spec.Defined {
			break
		}
		lines = append(lines, wrap(n.line(false))...)
	}
	return textBox(`\aside`, lines...), parts
}

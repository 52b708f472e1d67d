package derivation

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/spec/latex"
	"github.com/sem-lang/sem/syntax/source"
)

// A sheet is the room for one piece of a derivation. Widths are in characters of the typewriter font, and heights
// in lines. They are estimates; a piece that turns out too large is scaled down.
type sheet struct {
	width, height int
	font          string
}

// The height of a page also keeps within TeX's 255 levels of grouping.
var (
	page      = sheet{170, 14, `\fontsize{8}{11.5}`}
	slide     = sheet{100, 10, `\fontsize{8}{11.5}`}
	worksheet = sheet{140, 8, `\fontsize{10}{22}`} // with room for handwriting
)

func (o Options) sheet() sheet {
	switch {
	case o.Fragment:
		return slide
	case o.isExercise():
		return worksheet
	}
	return page
}

const (
	premiseGap = 3
	nameWidth  = 4
	lineLength = source.PhraseWidth
	// A step with more premises than this has them in groups.
	maxPremises = 12
)

// A box is a part of a proof tree, laid out: an inference, a group of premises, the name of a piece, or text.
type box struct {
	width, height int

	text      string // LaTeX, for the judgement if the box has one
	textWidth int
	rule      string
	premises  []*box
	piece     *box

	step *step // what an inference concludes
}

func textBox(colour string, lines ...string) *box {
	b := &box{height: len(lines)}
	var typeset []string
	for _, line := range lines {
		b.width, typeset = max(b.width, latex.Width(line)), append(typeset, latex.Code(line))
	}
	b.text = colour + "{" + typeset[0] + "}"
	if len(lines) > 1 {
		b.text = colour + `{\begin{tabular}[b]{@{}l@{}}` + strings.Join(typeset, `\cr `) + `\end{tabular}}`
	}
	return b
}

// inference lays premises over a judgement, in one row: a second row would read as the premises of the first.
// It cuts off those that are too tall, and then the widest until they fit.
func (s sheet) inference(rule string, premises []*box, text string, textWidth int) *box {
	labelWidth := 2 + utf8.RuneCountInString(rule)*5/4
	premises = s.grouped(premises)
	for i, premise := range premises {
		if premise.height >= s.height {
			premises[i] = premise.cut()
		}
	}
	room := max(s.width-labelWidth, textWidth)
	whole := slices.Clone(premises)
	narrow(premises, room, (*box).cut)
	if len(premises) > 1 && rowWidth(premises) > room {
		premises = s.rows(whole)
	}
	b := &box{rule: rule, premises: premises, text: text, textWidth: textWidth, height: 1 + tallest(premises)}
	b.width = max(textWidth, rowWidth(premises)) + labelWidth
	return b
}

// narrow replaces the boxes that gain most by it, until the row fits or none gains.
func narrow(row []*box, room int, replace func(*box) *box) {
	saving := func(b *box) int { return b.width - replace(b).width }
	for rowWidth(row) > room {
		best := slices.MaxFunc(row, func(a, b *box) int { return cmp.Compare(saving(a), saving(b)) })
		if saving(best) <= 0 {
			return
		}
		row[slices.Index(row, best)] = replace(best)
	}
}

// rows makes a piece of each run of premises that fits the sheet, for when not even their judgements fit in one row.
func (s sheet) rows(premises []*box) (names []*box) {
	for len(premises) > 0 {
		n := 1
		for n < len(premises) && rowWidth(premises[:n+1]) <= s.width {
			n++
		}
		row := premises[0]
		if n > 1 {
			row = &box{premises: premises[:n], width: rowWidth(premises[:n]), height: tallest(premises[:n])}
		}
		names, premises = append(names, row.nameAlone()), premises[n:]
	}
	return names
}

func tallest(row []*box) (height int) {
	for _, b := range row {
		height = max(height, b.height)
	}
	return height
}

// grouped makes a piece of each run of premises, if there are too many for one inference.
func (s sheet) grouped(premises []*box) []*box {
	if len(premises) <= maxPremises {
		return premises
	}
	var groups []*box
	for run := range slices.Chunk(premises, maxPremises) {
		groups = append(groups, s.inference("", run, "", 0).nameAlone())
	}
	return s.grouped(groups)
}

func rowWidth(row []*box) int {
	width := -premiseGap
	for _, b := range row {
		width += b.width + premiseGap
	}
	return width
}

// cut returns what stands for a tree once it is a piece of its own: its name over its judgement.
func (b *box) cut() *box {
	if b.rule == "" || len(b.premises) == 0 {
		return b
	}
	return &box{width: b.textWidth, height: 2, text: b.text, piece: b}
}

// nameAlone returns what stands for any box where there is no room even for its judgement.
func (b *box) nameAlone() *box { return &box{width: nameWidth, height: 1, piece: cmp.Or(b.piece, b)} }

func shorten(text string, length int) string {
	if utf8.RuneCountInString(text) <= length {
		return text
	}
	return source.Abbreviate(text, length)
}

// wrap breaks a note into a few lines.
func wrap(text string) []string {
	const maxLines = 4
	if lines := source.Wrap(shorten(text, maxLines*lineLength), lineLength); len(lines) > 1 {
		return lines
	}
	return []string{shorten(text, 2*lineLength)}
}

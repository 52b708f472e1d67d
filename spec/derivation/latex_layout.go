package derivation

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/spec/latex"
	"github.com/sem-lang/sem/syntax/source"
)

// Widths are in characters of the typewriter font, and heights in lines. They are
// estimates; a piece that turns out too large for the page is scaled down.
const (
	pageWidth  = 170
	pageHeight = 14 // which also keeps within TeX's 255 levels of grouping
	premiseGap = 3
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
	rows      [][]*box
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
		b.text = colour + `{\lines{` + strings.Join(typeset, `\cr `) + "}}"
	}
	return b
}

// inference lays premises over a judgement. It cuts off those that are too tall, and then the widest until they fit.
func inference(rule string, premises []*box, text string, textWidth int) *box {
	labelWidth := 2 + utf8.RuneCountInString(rule)*5/4
	premises = grouped(premises)
	for i, premise := range premises {
		if premise.height >= pageHeight {
			premises[i] = premise.cut()
		}
	}
	room := pageWidth - labelWidth
	for rowWidth(premises) > room {
		widest := slices.MaxFunc(premises, func(a, b *box) int { return cmp.Compare(a.saving(), b.saving()) })
		if widest.saving() <= 0 {
			break
		}
		premises[slices.Index(premises, widest)] = widest.cut()
	}
	b := &box{rule: rule, text: text, textWidth: textWidth, width: textWidth, height: 1}
	b.addRows(premises, room)
	b.width += labelWidth
	return b
}

// grouped makes a piece of each run of premises, if there are too many for one inference.
func grouped(premises []*box) []*box {
	if len(premises) <= maxPremises {
		return premises
	}
	var groups []*box
	for run := range slices.Chunk(premises, maxPremises) {
		groups = append(groups, inference("", run, `\cdots`, premiseGap).cut())
	}
	return grouped(groups)
}

func (b *box) addRows(premises []*box, room int) {
	for len(premises) > 0 {
		n := 1
		for n < len(premises) && rowWidth(premises[:n+1]) <= room {
			n++
		}
		tallest := slices.MaxFunc(premises[:n], func(a, b *box) int { return cmp.Compare(a.height, b.height) })
		b.width, b.height = max(b.width, rowWidth(premises[:n])), b.height+tallest.height
		b.rows, premises = append(b.rows, premises[:n]), premises[n:]
	}
}

func rowWidth(row []*box) int {
	width := -premiseGap
	for _, b := range row {
		width += b.width + premiseGap
	}
	return width
}

// saving is the width that cutting the box off would save. A tree of one inference is not worth a name.
func (b *box) saving() int {
	if len(b.rows) == 0 || b.height <= 2 && b.width < pageWidth/3 {
		return 0
	}
	return b.width - b.textWidth
}

// cut returns what stands for the box once it is a piece of its own: its name over its judgement.
func (b *box) cut() *box {
	return &box{width: b.textWidth, height: 2, text: b.text, piece: b}
}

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

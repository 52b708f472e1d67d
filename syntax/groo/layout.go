package groo

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// Between two lines come a Dedent for each block that ends, a Newline, and an Indent if a block starts.
const (
	newline syntax.Kind = "Newline"
	indent  syntax.Kind = "Indent"
	dedent  syntax.Kind = "Dedent"
)

const (
	mixedIndentation = "this line's indentation mixes tabs and spaces, by itself or with the lines above; " +
		"use one or the other"
	strayIndentation = "this line's indentation matches that of no enclosing block"
)

// A layout turns indentation into tokens.
type layout struct {
	*syntax.Scanner
	margins []string // the indentation of each open block, outermost first
}

// startLine takes the scanner's lexeme as the indentation of a line that is not blank.
func (l *layout) startLine() {
	margin, current := l.Lexeme().Source(), l.margin()
	switch {
	case margin != "" && strings.Trim(margin+current, margin[:1]) != "":
		l.endLine()
		l.Reject(mixedIndentation)
	case len(margin) > len(current):
		l.endLine()
		l.margins = append(l.margins, margin)
		l.Emit(indent)
	case margin != "" && !slices.Contains(l.margins, margin):
		l.endLine()
		l.Reject(strayIndentation)
	default:
		l.closeTo(len(margin))
		l.endLine()
		l.Drop()
	}
}

func (l *layout) margin() string {
	if len(l.margins) == 0 {
		return ""
	}
	return l.margins[len(l.margins)-1]
}

// closeTo ends the blocks that are indented by more than a width.
func (l *layout) closeTo(width int) {
	for len(l.margin()) > width {
		l.margins = l.margins[:len(l.margins)-1]
		l.afterLastToken(dedent)
	}
}

func (l *layout) endLine() {
	if len(l.Tokens) > 0 {
		l.afterLastToken(newline)
	}
}

// afterLastToken places a token of no width on the line that it ends, so that errors and spans stay there.
func (l *layout) afterLastToken(kind syntax.Kind) {
	span := l.Tokens[len(l.Tokens)-1].Span
	span.Start = span.End
	l.Tokens = append(l.Tokens, syntax.Token{Span: span, Kind: kind})
}

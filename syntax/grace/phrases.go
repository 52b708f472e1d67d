package grace

import (
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// Desugaring takes an interpolated string apart, and a part's stretch of the source is then no phrase of Grace.
// These methods give each part a phrase that has the part's own value.

// Phrase returns the string in quotes, even if it is the text before or after a hole.
func (s *String) Phrase() string {
	text := source.Phrase(s.Span)
	if rest, followsHole := strings.CutPrefix(text, "}"); followsHole {
		text = `"` + rest
	}
	return closed(text)
}

// Phrase returns the request as it is written, or else as it could be.
func (e *Request) Phrase() string {
	text := source.Phrase(e.Span)
	switch {
	case e.Receiver != nil && e.Receiver.Where() == e.Span && needsBrackets(e.Receiver):
		return "(" + text + ")." + e.Name.Text
	case e.Receiver != nil && e.Receiver.Where() == e.Span:
		return text + "." + e.Name.Text
	case len(e.Arguments) != 1 || e.Arguments[0].Where() != e.Name.Span:
		return text
	case strings.HasSuffix(e.Source(), "}"):
		return text + `"`
	}
	return closed(text)
}

// needsBrackets reports whether a dot after an expression could be read as a request of one of its parts.
func needsBrackets(receiver Expr) bool {
	e, isRequest := receiver.(*Request)
	return isRequest && (len(e.Arguments) > 0 || strings.HasPrefix(e.Name.Text, "prefix"))
}

// closed ends a string at the brace that opens a hole.
func closed(text string) string {
	if rest, precedesHole := strings.CutSuffix(text, "{"); precedesHole {
		return rest + `"`
	}
	return text
}

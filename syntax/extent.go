package syntax

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sem-lang/sem/syntax/source"
)

// A Capture is a field of a grammar struct that holds one token, or none. [Tokens.Of] returns the token.
// It is a slice because that is smaller than participle's token.
type Capture = []lexer.Token

// Captured reports whether an optional token was there.
func Captured(c Capture) bool { return c != nil }

// Of returns a captured token.
func (ts Tokens) Of(c Capture) Token { return ts[c[0].Pos.Offset] }

// Name returns a captured identifier.
func (ts Tokens) Name(c Capture) Name { return ts.Of(c).Name() }

// OptionalName returns a captured identifier, or nil if it was not there.
func (ts Tokens) OptionalName(c Capture) *Name {
	if !Captured(c) {
		return nil
	}
	return new(ts.Name(c))
}

// An Extent records the tokens that were matched by the grammar struct that embeds it. If that struct is embedded in
// turn, they are the tokens of the outermost one. The methods that take an Extent need it to have at least one token.
type Extent struct {
	Tokens []lexer.Token
}

// Start returns the index of the first token.
func (e Extent) Start() int { return e.Tokens[0].Pos.Offset }

// End returns the index after the last token.
func (e Extent) End() int { return e.Start() + len(e.Tokens) }

func (e Extent) extent() Extent { return e }

// First returns the first token of a phrase.
func (ts Tokens) First(e Extent) Token { return ts[e.Start()] }

// Second returns the token after the first of a phrase.
func (ts Tokens) Second(e Extent) Token { return ts[e.Start()+1] }

// Before returns the token just before a phrase.
func (ts Tokens) Before(e Extent) Token { return ts[e.Start()-1] }

// After returns the token just after a phrase.
func (ts Tokens) After(e Extent) Token { return ts[e.End()] }

// Span returns the source of a phrase.
func (ts Tokens) Span(e Extent) source.Span { return ts.Across(e, e) }

// Across returns the source from the start of one phrase to the end of another.
// Every builder of trees calls it, so it is where they poll.
func (ts Tokens) Across(first, last Extent) source.Span {
	span := ts[first.Start()].Span
	span.End = ts[last.End()-1].End
	span.Poll()
	return span
}

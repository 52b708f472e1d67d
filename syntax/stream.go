package syntax

import (
	"errors"
	"io"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sem-lang/sem/syntax/source"
)

// symbols numbers the kinds of token for participle.
type symbols map[string]lexer.TokenType

// otherToken is the type of the tokens that a grammar can match only by their text.
const otherToken lexer.TokenType = 1

func newSymbols(classes []Class) symbols {
	numbers := symbols{"EOF": lexer.EOF}
	for i, class := range classes {
		numbers[string(class.Kind)] = otherToken + 1 + lexer.TokenType(i)
	}
	return numbers
}

func (s symbols) Symbols() map[string]lexer.TokenType { return s }

func (symbols) Lex(string, io.Reader) (lexer.Lexer, error) {
	return nil, errors.New("a Grammar parses tokens, not text")
}

func (s symbols) typeOf(kind string) lexer.TokenType { return max(s[kind], otherToken) }

// A stream feeds participle real tokens between two runs of made-up ones.
// The Offset of each position is the token's index, which leads back to its span.
type stream struct {
	next             int
	symbols          symbols
	opening, further []string
	tokens           Tokens
}

func (s *stream) Next() (lexer.Token, error) {
	token := lexer.EOFToken(lexer.Position{Offset: s.next})
	s.next++
	switch {
	case len(s.opening) > 0:
		token.Type, token.Value = s.symbols.typeOf(s.opening[0]), s.opening[0]
		s.opening = s.opening[1:]
	case len(s.tokens) > 0:
		token.Type = s.symbols.typeOf(string(s.tokens[0].Kind))
		if s.tokens[0].Kind != Invalid {
			token.Value = s.tokens[0].Text
		}
		s.tokens = s.tokens[1:]
	case len(s.further) > 0:
		token.Type, token.Value = s.symbols.typeOf(s.further[0]), s.further[0]
		s.further = s.further[1:]
	}
	return token, nil
}

// A Capture is a token that a grammar struct holds. [Tokens.Of] returns the whole of it.
type Capture = lexer.Token

// Captured reports whether an optional token was there.
func Captured(c Capture) bool { return c.Type != 0 }

// An Extent records the tokens that were matched by the grammar struct that embeds it.
type Extent struct {
	Pos, EndPos lexer.Position
}

// Of returns a captured token.
func (ts Tokens) Of(c Capture) Token { return ts[c.Pos.Offset] }

// Name returns a captured identifier.
func (ts Tokens) Name(c Capture) Name { return Name{ts.Of(c).Span, c.Value} }

// OptionalName returns a captured identifier, or nil if it was not there.
func (ts Tokens) OptionalName(c Capture) *Name {
	if !Captured(c) {
		return nil
	}
	return new(ts.Name(c))
}

// Span returns the source of a grammar struct that matched at least one token.
// Every builder of trees calls it, so it is where they poll.
func (ts Tokens) Span(e Extent) source.Span {
	span := ts[e.Pos.Offset].Through(ts[e.EndPos.Offset-1])
	span.Poll()
	return span
}

package syntax

import (
	"errors"
	"io"

	"github.com/alecthomas/participle/v2/lexer"
)

// symbols tells participle the type of each token. A class and a set each have a type of their own.
type symbols struct {
	byName     map[string]lexer.TokenType // of the classes and sets, as a grammar refers to them
	byTerminal map[string]lexer.TokenType
}

// otherToken is the type of the tokens that a grammar can match only by their text.
const otherToken lexer.TokenType = 1

func newSymbols(classes []Class, sets []Set) *symbols {
	s := &symbols{map[string]lexer.TokenType{"EOF": lexer.EOF}, map[string]lexer.TokenType{}}
	for _, set := range sets {
		s.add(set.Name, set.Terminals...)
	}
	for _, class := range classes {
		if name := string(class.Kind); s.typeOf(name) == otherToken {
			s.add(name, name)
		}
	}
	return s
}

func (s *symbols) add(name string, terminals ...string) {
	s.byName[name] = otherToken + lexer.TokenType(len(s.byName))
	for _, terminal := range terminals {
		s.byTerminal[terminal] = s.byName[name]
	}
}

func (s *symbols) typeOf(terminal string) lexer.TokenType {
	return max(s.byTerminal[terminal], otherToken)
}

func (s *symbols) Symbols() map[string]lexer.TokenType { return s.byName }

func (*symbols) Lex(string, io.Reader) (lexer.Lexer, error) {
	return nil, errors.New("a Grammar parses tokens, not text")
}

// A stream feeds participle real tokens between two runs of made-up ones.
// The Offset of each position is the token's index, which leads back to its span.
type stream struct {
	next             int
	symbols          *symbols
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
		token.Type = s.symbols.typeOf(s.tokens[0].terminal())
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

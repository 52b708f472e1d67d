package groo

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	identifier    syntax.Kind = "Id"
	integer       syntax.Kind = "Integer"
	realNumber    syntax.Kind = "Real"
	stringLiteral syntax.Kind = "String"
	// paramsOpen is the ( that starts an anonymous function. Only its far end tells it from any other.
	paramsOpen syntax.Kind = "ParamsOpen"
)

const (
	unclosedString = `this string is not closed on its line; write \n to include a newline`
	unknownEscape  = `this string has an unknown escape; the escapes are \n, \t, \" and \\`
)

var keywords = strings.Fields("and class else enum extends False if not or return True var while")

var symbols = strings.Fields("-> << >> <= >= == != && || + - * / % < > = ! . , : ( )")

var escapes = map[rune]rune{'n': '\n', 't': '\t', '"': '"', '\\': '\\'}

// Lex splits a file into tokens. A lexical error becomes an Invalid token, and lexing goes on.
func Lex(file *source.File) syntax.Tokens {
	s := syntax.NewScanner(file)
	blocks := layout{Scanner: s}
	for s.Peek() != syntax.EOF {
		s.AcceptWhile(isBlank)
		if !atLineEnd(s) {
			blocks.startLine()
			lexLine(s)
		}
		s.SkipLine()
		s.Next()
		s.Drop()
	}
	blocks.closeTo(0)
	markFunctions(s.Tokens)
	return s.Tokens
}

func isBlank(r rune) bool { return r != '\n' && syntax.IsSpace(r) }

func atLineEnd(s *syntax.Scanner) bool {
	return s.Peek() == '\n' || s.Peek() == '#' || s.Peek() == syntax.EOF
}

func lexLine(s *syntax.Scanner) {
	for !atLineEnd(s) {
		switch {
		case s.AcceptWhile(isBlank):
			s.Drop()
		case s.AcceptWhile(syntax.IsDigit):
			lexNumeral(s)
		case s.AcceptWhile(syntax.IsWordPart):
			lexWord(s)
		case s.Accept(`"`):
			lexString(s)
		case s.Accept(symbols...):
			s.Emit(syntax.Symbol)
		default:
			s.RejectStray()
		}
	}
}

func lexNumeral(s *syntax.Scanner) {
	if rest := s.Rest(); len(rest) < 2 || rest[0] != '.' || !syntax.IsDigit(rune(rest[1])) {
		s.Emit(integer)
		return
	}
	s.Next()
	s.AcceptWhile(syntax.IsDigit)
	s.Emit(realNumber)
}

func lexWord(s *syntax.Scanner) {
	if slices.Contains(keywords, s.Lexeme().Source()) {
		s.Emit(syntax.Keyword)
	} else {
		s.Emit(identifier)
	}
}

func lexString(s *syntax.Scanner) {
	var value strings.Builder
	wellEscaped := true
	for !s.Accept(`"`) {
		escaped := s.Accept(`\`)
		if s.Peek() == '\n' || s.Peek() == syntax.EOF {
			s.Reject(unclosedString)
			return
		}
		r := s.Next()
		if escaped {
			r = escapes[r]
			wellEscaped = wellEscaped && r != 0
		}
		value.WriteRune(r)
	}
	if !wellEscaped {
		s.Reject(unknownEscape)
		return
	}
	s.EmitAs(stringLiteral, s.Lexeme().Source(), value.String())
}

// markFunctions finds the parentheses before an arrow that hold nothing, or that end in a type and a name.
func markFunctions(tokens syntax.Tokens) {
	var open []int
	for i := range tokens {
		switch last := len(open) - 1; {
		case tokens.Match(i, "("):
			open = append(open, i)
		case tokens.Match(i, ")") && last >= 0:
			endsInParameter := tokens.OneOf(i-2, "Id", ")") && tokens.Match(i-1, "Id")
			if tokens.Match(i+1, "->") && (tokens.Match(i-1, "(") || endsInParameter) {
				tokens[open[last]].Kind = paramsOpen
			}
			open = open[:last]
		}
	}
}

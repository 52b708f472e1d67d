package tard

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	identifier    syntax.Kind = "Id"
	integer       syntax.Kind = "Integer"
	character     syntax.Kind = "Character"
	stringLiteral syntax.Kind = "String"
)

// The lexical errors, other than a stray character.
const (
	noComments   = "Tard has no comments"
	noRemainder  = "Tard has no % operator; the remainder of a / b is a - a / b * b"
	badCharacter = "a character literal is exactly one character other than ' between single quotes, " +
		"and has no escapes"
	unclosedString = `this string is not closed before the end of the file; note that \" ends a string too`
)

var (
	typeNames = []string{"void", "bool", "char", "int", "string"}
	keywords  = []string{"true", "false", "if", "else", "while", "read", "write", "const", "call"}
	symbols   = strings.Fields("&& || == != <= >= < > + - * / ! = , ; ( ) { }")
)

// Lex splits a file into tokens. A lexical error becomes an Invalid token, and lexing goes on.
func Lex(file *source.File) syntax.Tokens {
	s := syntax.NewScanner(file)
	for s.Peek() != syntax.EOF {
		switch {
		case s.AcceptWhile(isBlank):
			s.Drop()
		case s.AcceptWhile(syntax.IsDigit):
			s.Emit(integer)
		case s.AcceptWhile(syntax.IsWordPart):
			s.Emit(kindOfWord(s.Lexeme().Source()))
		case s.Accept("'"):
			lexCharacter(s)
		case s.Accept(`"`):
			lexString(s)
		case s.Accept("//"):
			rejectComment(s, "\n")
		case s.Accept("/*"):
			rejectComment(s, "*/")
		case s.Accept("%"):
			s.Reject(noRemainder)
		case s.Accept(symbols...):
			s.Emit(syntax.Symbol)
		default:
			s.RejectStray()
		}
	}
	return s.Tokens
}

func isBlank(r rune) bool { return r == ' ' || r == '\t' || r == '\r' || r == '\n' }

func kindOfWord(word string) syntax.Kind {
	if slices.Contains(typeNames, word) || slices.Contains(keywords, word) {
		return syntax.Keyword
	}
	return identifier
}

// rejectComment passes over what was meant as a comment, so that its words cause no further errors.
func rejectComment(s *syntax.Scanner, end string) {
	s.Reject(noComments)
	for !s.Accept(end) && s.Peek() != syntax.EOF {
		s.Next()
	}
	s.Drop()
}

func lexCharacter(s *syntax.Scanner) {
	if s.Accept("'") {
		s.Accept("'")
		s.Reject(badCharacter)
		return
	}
	r := s.Next()
	if s.Accept("'") {
		emitText(s, character, string(r))
		return
	}
	s.AcceptWhile(func(r rune) bool { return !strings.ContainsRune("';\n", r) })
	s.Accept("'")
	s.Reject(badCharacter)
}

func lexString(s *syntax.Scanner) {
	s.AcceptWhile(func(r rune) bool { return r != '"' })
	body := s.Lexeme().Source()[1:]
	if !s.Accept(`"`) {
		s.Reject(unclosedString)
		return
	}
	emitText(s, stringLiteral, unescape(body))
}

// emitText emits a literal, if it is written in ASCII as all source text must be.
func emitText(s *syntax.Scanner, kind syntax.Kind, value string) {
	text := s.Lexeme().Source()
	if i := strings.IndexFunc(text, func(r rune) bool { return r > unicode.MaxASCII }); i >= 0 {
		r, _ := utf8.DecodeRuneInString(text[i:])
		s.Reject(fmt.Sprintf("Tard programs are written in ASCII, so this literal cannot hold %#U", r))
		return
	}
	s.EmitAs(kind, text, value)
}

package o

import (
	"slices"
	"strings"
	"unicode"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	symbolName    syntax.Kind = "Name"
	className     syntax.Kind = "ClassName"
	integer       syntax.Kind = "Integer"
	stringLiteral syntax.Kind = "String"
)

var keywords = []string{
	"USING", "CLASS", "SUBCLASSOF", "FIELDS", "INIT", "INT", "OBJ", "PROCEDURE", "METHOD", "RETURNS",
	"CALL", "READ", "IF", "THEN", "WHILE", "DO", "PRINTI", "PRINTS", "PRINTLNS", "ERROR", "NOT",
}

var symbols = []string{":=", "=", ",", ".", ">", "<", "+", "-", "*", "/", "(", ")", "[", "]", "{", "}"}

// strays explains the characters that people bring from other languages.
var strays = map[rune]string{
	';': "O has no semicolons: one command simply follows another",
	'_': "a name consists of letters only, so it cannot hold '_'",
	':': "the character ':' can only begin the assignment sign :=",
	'!': "O has no '!': a condition is negated with NOT",
	'#': "the character '#' cannot appear here; O has no comments",
}

// Lex splits a file into tokens. A lexical error becomes an Invalid token, and lexing goes on.
func Lex(file *source.File) syntax.Tokens {
	s := syntax.NewScanner(file)
	for s.Peek() != syntax.EOF {
		switch {
		case s.AcceptWhile(syntax.IsSpace):
			s.Drop()
		case s.AcceptWhile(syntax.IsLetter):
			s.Emit(kindOfWord(s.Lexeme().Source()))
		case s.AcceptWhile(syntax.IsDigit):
			s.Emit(integer)
		case s.Accept(`"`):
			lexString(s)
		case s.Accept(symbols...):
			s.Emit(syntax.Symbol)
		case strays[s.Peek()] != "":
			s.Reject(strays[s.Next()])
		default:
			s.RejectStray()
		}
	}
	return s.Tokens
}

func kindOfWord(word string) syntax.Kind {
	switch {
	case unicode.IsLower(rune(word[0])):
		return symbolName
	case slices.Contains(keywords, word):
		return syntax.Keyword
	}
	return className
}

// lexString takes everything up to the next quote as it stands: there are no escapes.
func lexString(s *syntax.Scanner) {
	s.AcceptWhile(func(r rune) bool { return r != '"' })
	if !s.Accept(`"`) {
		s.Reject("this string is not closed before the end of the file")
		return
	}
	quoted := s.Lexeme().Source()
	s.EmitAs(stringLiteral, quoted, strings.Trim(quoted, `"`))
}

package cool

import (
	"slices"
	"strings"
	"unicode"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	objectID      syntax.Kind = "Id"
	typeID        syntax.Kind = "Type"
	integer       syntax.Kind = "Integer"
	stringLiteral syntax.Kind = "String"
)

// maxStringLength is the manual's limit on a string constant (7.1), in bytes.
const maxStringLength = 1024

// The lexical errors, other than a stray character.
const (
	unopenedComment = "this *) closes no comment"
	unclosedComment = "this comment is never closed: comments nest, and each (* needs its *)"
	newlineInString = `this string is not closed on its line; write \n or end the line with \ to include a newline`
	unclosedString  = "this string is not closed before the end of the file"
	unclosedEscape  = "this string is not closed before the end of the file, which comes just after a backslash"
	nulInString     = "a string cannot hold the NUL character"
	escapedNul      = "a string cannot hold the NUL character, even after a backslash"
	longString      = "a string constant cannot be longer than 1024 characters"
)

var keywords = []string{
	"case", "class", "else", "esac", "false", "fi", "if", "in", "inherits", "isvoid",
	"let", "loop", "new", "not", "of", "pool", "then", "true", "while",
}

var symbols = strings.Fields("<- <= => + - * / = < . ~ , ; : ( ) @ { }")

var escapes = map[rune]rune{'b': '\b', 't': '\t', 'n': '\n', 'f': '\f'}

// Lex splits a file into tokens. A lexical error becomes an Invalid token, and lexing goes on.
func Lex(file *source.File) syntax.Tokens {
	s := syntax.NewScanner(file)
	for s.Peek() != syntax.EOF {
		switch {
		case s.AcceptWhile(syntax.IsSpace):
			s.Drop()
		case syntax.IsLetter(s.Peek()):
			lexWord(s)
		case s.AcceptWhile(syntax.IsDigit):
			s.Emit(integer)
		case s.Accept("--"):
			s.SkipLine()
		case s.Accept("(*"):
			lexComment(s)
		case s.Accept("*)"):
			s.Reject(unopenedComment)
		case s.Accept(`"`):
			lexString(s)
		case s.Accept(symbols...):
			s.Emit(syntax.Symbol)
		default:
			s.RejectStray()
		}
	}
	return s.Tokens
}

// lexWord ignores the case of keywords, except for the first letter of true and false (10.4).
func lexWord(s *syntax.Scanner) {
	capital := unicode.IsUpper(s.Peek())
	s.AcceptWhile(syntax.IsWordPart)
	word := strings.ToLower(s.Lexeme().Source())
	switch {
	case capital && (word == "true" || word == "false"):
		s.Emit(typeID)
	case slices.Contains(keywords, word):
		s.EmitAs(syntax.Keyword, word, "")
	case capital:
		s.Emit(typeID)
	default:
		s.Emit(objectID)
	}
}

func lexComment(s *syntax.Scanner) {
	for depth := 1; depth > 0; {
		switch {
		case s.Accept("(*"):
			depth++
		case s.Accept("*)"):
			depth--
		case s.Next() == syntax.EOF:
			s.Reject(unclosedComment)
			return
		}
	}
	s.Drop()
}

// lexString reads a string constant after its opening quote.
// The token for a faulty one ends where the fault is noticed.
func lexString(s *syntax.Scanner) {
	var value strings.Builder
	for {
		escaped := s.Accept(`\`)
		r := s.Next()
		switch {
		case r == syntax.EOF && escaped:
			s.Reject(unclosedEscape)
		case r == syntax.EOF:
			s.Reject(unclosedString)
		case r == '\n' && !escaped:
			s.Reject(newlineInString)
		case r == '"' && !escaped && value.Len() > maxStringLength:
			s.Reject(longString)
		case r == '"' && !escaped:
			s.EmitAs(stringLiteral, s.Lexeme().Source(), value.String())
		case r == 0 && escaped:
			abandonString(s, escapedNul)
		case r == 0:
			abandonString(s, nulInString)
		case value.Len() > maxStringLength:
			abandonString(s, longString)
		case escaped && escapes[r] != 0:
			value.WriteRune(escapes[r])
			continue
		default:
			value.WriteRune(r)
			continue
		}
		return
	}
}

// abandonString rejects a string constant, and skips what is left of it:
// up to a quote or a newline that is not escaped.
func abandonString(s *syntax.Scanner, fault string) {
	s.Reject(fault)
	for s.Peek() != syntax.EOF && !s.Accept(`"`, "\n") {
		s.Accept(`\`)
		s.Next()
	}
	s.Drop()
}

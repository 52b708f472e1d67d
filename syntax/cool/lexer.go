package cool

import (
	"fmt"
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

	// These are Virginia's.
	largeInteger      = "an integer constant cannot be above 2147483647"
	endInComment      = "the file ends in the comment from line %d: comments nest, and each (* needs its *)"
	newlineInVerbatim = `this string is not closed on its line; write \n for a newline`
)

var keywords = []string{
	"case", "class", "else", "esac", "false", "fi", "if", "in", "inherits", "isvoid",
	"let", "loop", "new", "not", "of", "pool", "then", "true", "while",
}

var symbols = strings.Fields("<- <= => + - * / = < . ~ , ; : ( ) @ { }")

var escapes = map[rune]rune{'b': '\b', 't': '\t', 'n': '\n', 'f': '\f'}

// Lex splits a file into tokens. A lexical error becomes an Invalid token, and lexing goes on.
func Lex(file *source.File) syntax.Tokens { return Stanford.Lex(file) }

// Lex is [Lex] for any edition.
func (e Edition) Lex(file *source.File) syntax.Tokens {
	s := syntax.NewScanner(file)
	for s.Peek() != syntax.EOF {
		switch {
		case s.AcceptWhile(syntax.IsSpace):
			s.Drop()
		case syntax.IsLetter(s.Peek()):
			lexWord(s)
		case s.AcceptWhile(syntax.IsDigit):
			e.lexInteger(s)
		case s.Accept("--"):
			s.SkipLine()
		case s.Accept("(*"):
			e.lexComment(s)
		case e == Stanford && s.Accept("*)"):
			s.Reject(unopenedComment)
		case e == Virginia && s.Accept(`"`):
			lexVerbatimString(s)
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

func (e Edition) lexInteger(s *syntax.Scanner) {
	if _, wrapped := syntax.Int32(s.Lexeme().Source()); wrapped && e == Virginia {
		s.Reject(largeInteger)
		return
	}
	s.Emit(integer)
}

// lexComment reads a comment after its opening. Virginia's edition blames an unclosed one on the end of the file.
func (e Edition) lexComment(s *syntax.Scanner) {
	for depth := 1; depth > 0; {
		switch {
		case s.Accept("(*"):
			depth++
		case s.Accept("*)"):
			depth--
		case s.Next() != syntax.EOF:
		case e == Virginia:
			opening := s.Lexeme().Position().Line
			s.Drop()
			s.Reject(fmt.Sprintf(endInComment, opening))
			return
		default:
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

// lexVerbatimString is lexString for Virginia's edition, where a backslash only keeps a quote from ending the string.
func lexVerbatimString(s *syntax.Scanner) {
	for {
		escaped := s.Accept(`\`)
		switch r := s.Next(); {
		case r == syntax.EOF:
			s.Reject(unclosedString)
		case r == '\n':
			s.Reject(newlineInVerbatim)
		case r == 0:
			abandonString(s, nulInString)
		case r != '"' || escaped:
			continue
		case len(s.Lexeme().Source()) > maxStringLength+len(`""`):
			s.Reject(longString)
		default:
			quoted := s.Lexeme().Source()
			s.EmitAs(stringLiteral, quoted, quoted[1:len(quoted)-1])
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

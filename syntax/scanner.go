package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sem-lang/sem/syntax/source"
)

// EOF is what a Scanner reads at the end of its file.
const EOF rune = -1

// A Scanner is a lexer's cursor. It gathers characters into a lexeme, which the lexer then emits or drops.
type Scanner struct {
	Tokens Tokens
	lexeme source.Span
}

// NewScanner starts at the beginning of a file.
func NewScanner(file *source.File) *Scanner {
	return &Scanner{lexeme: source.Span{File: file}}
}

// Lexeme returns the span gathered so far.
func (s *Scanner) Lexeme() source.Span { return s.lexeme }

// Rest returns the text that is still to be read.
func (s *Scanner) Rest() string { return s.lexeme.File.Text[s.lexeme.End:] }

// Peek returns the next character.
func (s *Scanner) Peek() rune {
	r, size := utf8.DecodeRuneInString(s.Rest())
	if size == 0 {
		return EOF
	}
	return r
}

// Next reads one character.
func (s *Scanner) Next() rune {
	r, size := utf8.DecodeRuneInString(s.Rest())
	if size == 0 {
		return EOF
	}
	s.lexeme.End += size
	return r
}

// Accept reads the first of the texts that comes next, if any does. None may be empty.
func (s *Scanner) Accept(texts ...string) bool {
	rest := s.Rest()
	for _, text := range texts {
		if rest != "" && rest[0] == text[0] && strings.HasPrefix(rest, text) {
			s.lexeme.End += len(text)
			return true
		}
	}
	return false
}

// AcceptWhile reads characters as long as they pass the test, and reports whether there was one.
func (s *Scanner) AcceptWhile(test func(rune) bool) bool {
	rest := s.Rest()
	length := len(rest)
	for i, r := range rest {
		if !test(r) {
			length = i
			break
		}
	}
	s.lexeme.End += length
	return length > 0
}

// SkipLine drops everything up to the next newline.
func (s *Scanner) SkipLine() {
	s.AcceptWhile(func(r rune) bool { return r != '\n' })
	s.Drop()
}

// Drop forgets the lexeme.
func (s *Scanner) Drop() { s.lexeme.Start = s.lexeme.End }

// Emit makes the lexeme a token.
func (s *Scanner) Emit(kind Kind) { s.EmitAs(kind, s.lexeme.Source(), "") }

// EmitAs makes the lexeme a token with a given spelling and value.
func (s *Scanner) EmitAs(kind Kind, text, value string) {
	if len(s.Tokens) == maxTokens {
		s.lexeme.Exceed(tooManyTokens)
	}
	s.lexeme.Spend(bytesPerToken)
	if len(s.Tokens) == cap(s.Tokens) {
		s.Tokens = slices.Grow(s.Tokens, s.tokensToCome())
	}
	s.Tokens = append(s.Tokens, Token{s.lexeme, kind, text, value})
	s.Drop()
}

// tokensToCome guesses from the text so far, since a list that grows by small steps is copied many times.
func (s *Scanner) tokensToCome() int {
	const least, greatestGrowth = 16, 30
	textToCome := float64(len(s.Rest())) / float64(s.lexeme.End+1)
	guess := int(float64(len(s.Tokens)) * min(1.1*textToCome, greatestGrowth))
	return max(least, len(s.Tokens)/4, min(guess, maxTokens-len(s.Tokens)))
}

// Reject makes the lexeme an Invalid token.
func (s *Scanner) Reject(message string) { s.EmitAs(Invalid, s.lexeme.Source(), message) }

// RejectStray reads a character that starts no token, and says what it probably is.
func (s *Scanner) RejectStray() { s.Reject(explainStray(s.Next())) }

// explainStray names the look-alikes that word processors and PDFs put into pasted code.
func explainStray(r rune) string {
	switch {
	case strings.ContainsRune("“”„‟", r):
		return fmt.Sprintf("%c is a curly quote (%U); type a straight \" instead", r, r)
	case strings.ContainsRune("‘’‚‛", r):
		return fmt.Sprintf("%c is a curly quote (%U); type a straight ' instead", r, r)
	case strings.ContainsRune("‐‑‒–—−", r):
		return fmt.Sprintf("%c is a typographic dash (%U); type - instead", r, r)
	case 'ﬀ' <= r && r <= 'ﬆ':
		return fmt.Sprintf("%c is a ligature (%U); type its letters one by one", r, r)
	case unicode.Is(unicode.Z, r):
		return fmt.Sprintf("%U is a non-breaking or other unusual space; type an ordinary space instead", r)
	case unicode.Is(unicode.Cf, r):
		return fmt.Sprintf("%U is an invisible character; delete it", r)
	case !unicode.IsPrint(r):
		return fmt.Sprintf("the control character %U cannot appear here", r)
	}
	return fmt.Sprintf("the character '%c' cannot appear here", r)
}

// IsDigit reports whether r is an ASCII digit.
func IsDigit(r rune) bool { return '0' <= r && r <= '9' }

// IsLetter reports whether r is an ASCII letter.
func IsLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

// IsWordPart reports whether r is an ASCII letter, a digit or an underscore.
func IsWordPart(r rune) bool { return IsLetter(r) || IsDigit(r) || r == '_' }

// IsSpace reports whether r is ASCII white space.
func IsSpace(r rune) bool { return r == ' ' || '\t' <= r && r <= '\r' }

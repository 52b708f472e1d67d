package syntax

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// A Kind is a class of tokens. A grammar refers to a class by this name.
type Kind string

// The kinds that every language has. A grammar matches keywords and symbols by their text.
const (
	Keyword Kind = "Keyword"
	Symbol  Kind = "Symbol"
	Invalid Kind = "Invalid" // a lexical error
)

// A Token is a word of the source.
type Token struct {
	source.Span
	Kind  Kind
	Text  string // the canonical spelling; a string keeps its quotes, so that it never passes for a keyword
	Value string // what a literal denotes, or what is wrong with an Invalid token
}

// Tokens is the text of one file, in words.
type Tokens []Token

// Match reports whether the tokens from index i on have the given texts or kinds.
func (ts Tokens) Match(i int, pattern ...string) bool {
	if i < 0 || i+len(pattern) > len(ts) {
		return false
	}
	for j, want := range pattern {
		if ts[i+j].terminal() != want {
			return false
		}
	}
	return true
}

// OneOf reports whether the token at an index has any of the given texts or kinds.
func (ts Tokens) OneOf(i int, terminals ...string) bool {
	return slices.ContainsFunc(terminals, func(terminal string) bool { return ts.Match(i, terminal) })
}

// BeginsLine reports whether a line ends between the token before an index and the one at it.
// The ends of the file count too.
func (ts Tokens) BeginsLine(i int) bool {
	return i == 0 || i == len(ts) || strings.Contains(ts[i-1].Through(ts[i]).Source(), "\n")
}

// InSlashComment reports whether the token at an index is part of // or /*,
// in a language that takes those for operators.
func (ts Tokens) InSlashComment(i int) bool {
	opens := func(i int) bool { return ts.Match(i, "/") && ts.OneOf(i+1, "/", "*") }
	return opens(i) || opens(i-1)
}

// Name returns the token as a surface tree holds an identifier or an operator.
func (t Token) Name() Name { return Name{t.Span, t.Text} }

// terminal is the name by which a grammar knows the token.
func (t *Token) terminal() string {
	if t.Kind == Keyword || t.Kind == Symbol {
		return t.Text
	}
	return string(t.Kind)
}

// Package syntax holds what the five front ends share.
//
// A language's lexer is written by hand on a [Scanner]. Its grammar is a set of
// participle structs, which a [Grammar] runs, adding a bound on nesting, errors
// in the program's terms, and recovery. The language then builds its surface
// tree from the parse, using [Fold] for operators, and prints it with a [Printer].
package syntax

import "github.com/sem-lang/sem/syntax/source"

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

// terminal is the name by which a grammar knows the token.
func (t Token) terminal() string {
	if t.Kind == Keyword || t.Kind == Symbol {
		return t.Text
	}
	return string(t.Kind)
}

// A Name is an identifier in a surface tree.
type Name struct {
	source.Span
	Text string
}

func (n Name) String() string { return n.Text }

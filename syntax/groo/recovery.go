package groo

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// boundaries finds the lines that start a declaration, or a member of a class.
func boundaries(tokens syntax.Tokens) []syntax.Boundary {
	var found []syntax.Boundary
	classOpening := strings.Fields("class Id : Newline Indent")
	depth, inClass := 0, false
	for i, token := range tokens {
		switch {
		case token.Kind == indent:
			depth++
		case token.Kind == dedent:
			depth--
		case token.Kind == syntax.Invalid:
		case depth == 0 && (tokens.Match(i, "class", "Id") || tokens.Match(i, "enum", "Id")):
			found, inClass = append(found, syntax.Boundary{Index: i}), token.Text == "class"
		case depth == 1 && inClass && startsMember(tokens, i):
			found = append(found, syntax.Boundary{Index: i, Opening: classOpening})
		}
	}
	return found
}

// startsMember passes over most statements, so that a body that is not indented makes one error.
func startsMember(tokens syntax.Tokens, i int) bool {
	startsLine := tokens.Match(i-1, "Newline") || tokens.Match(i-1, "Indent")
	return startsLine && (tokens.Match(i, "Id", "Id") || tokens.Match(i, "Id", "->") || tokens.Match(i, "("))
}

package cool

import (
	"github.com/sem-lang/sem/syntax"
)

// boundaries finds classes and features. A method's heading is unmistakable; an
// attribute looks like a binding, so it counts only directly inside the braces of a class.
func boundaries(tokens syntax.Tokens) []syntax.Boundary {
	var found []syntax.Boundary
	inClass := []string{"class", "Type", "{"}
	braces := 0
	for i := range tokens {
		switch {
		case tokens.Match(i, "class", "Type"):
			found, braces = append(found, syntax.Boundary{Index: i}), 0
		case tokens.Match(i, "{"):
			braces++
		case tokens.Match(i, "}"):
			braces--
		case !tokens.Match(i-1, ";") && !tokens.Match(i-1, "}"):
		case tokens.Match(i, "Id", "(", ")", ":"), tokens.Match(i, "Id", "(", "Id", ":"):
			found, braces = append(found, syntax.Boundary{Index: i, Opening: inClass}), 1
		case braces == 1 && tokens.Match(i, "Id", ":"):
			found = append(found, syntax.Boundary{Index: i, Opening: inClass})
		}
	}
	return found
}

package grace

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// maxResumptionDepth keeps the search for boundaries linear. Deeper in, parsing resumes further out.
const maxResumptionDepth = 24

// boundaries finds the starts of statements. A request with the same open brackets leads to each of them.
func boundaries(tokens syntax.Tokens) []syntax.Boundary {
	var found []syntax.Boundary
	var open []int
	closeBrackets := func() { // Only braces hold statements, so any other bracket has been left open.
		for len(open) > 0 && !is(tokens[open[len(open)-1]], "{") {
			open = open[:len(open)-1]
		}
	}
	for i, token := range tokens {
		switch {
		case is(token, "{", "(", "["):
			open = append(open, i)
		case is(token, ")", "]") && len(open) > 0 && !is(tokens[open[len(open)-1]], "{"):
			open = open[:len(open)-1]
		case token.Text == "}":
			closeBrackets()
			open = open[:max(len(open)-1, 0)]
		case token.Kind == newline, is(token, ";"):
			closeBrackets()
		}
		if len(open) <= maxResumptionDepth && startsStatement(tokens, i+1) {
			found = append(found, syntax.Boundary{Index: i + 1, Opening: opening(tokens, open)})
		}
	}
	return found
}

// startsStatement leaves out what shares a line with its brace, which may be in a string.
func startsStatement(tokens syntax.Tokens, i int) bool {
	if i == len(tokens) || tokens[i].Kind == parameters {
		return false
	}
	last := tokens[i-1]
	if is(last, "{") {
		return strings.ContainsAny(last.File.Text[last.End:tokens[i].Start], lineBreaks)
	}
	return last.Kind == newline || is(last, ";")
}

func opening(tokens syntax.Tokens, open []int) []string {
	var terminals []string
	for _, i := range open {
		lead := string(identifier)
		if tokens.Match(i-1, "interface") || meantAsInterface(tokens, i) {
			lead = "interface"
		}
		terminals = append(terminals, lead, tokens[i].Text)
	}
	return terminals
}

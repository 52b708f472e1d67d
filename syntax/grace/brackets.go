package grace

import (
	"slices"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// These passes settle, from the brackets alone, what the parser could not tell by looking one token ahead.

// is reports whether a token is one of some keywords or symbols.
func is(token syntax.Token, texts ...string) bool {
	return (token.Kind == syntax.Symbol || token.Kind == syntax.Keyword) && slices.Contains(texts, token.Text)
}

func opens(token syntax.Token) bool {
	return is(token, "(", "[", "⟦", "{") || token.Kind == stringHead
}
func closes(token syntax.Token) bool {
	return is(token, ")", "]", "⟧", "}") || token.Kind == stringTail
}

// startOf is the empty span just before a token.
func startOf(token syntax.Token) source.Span {
	return source.Span{File: token.File, Start: token.Start, End: token.Start}
}

// pairTypeBrackets reads [[ and ]] as ⟦ and ⟧ where they enclose types, so that [[1, 2], [3]] is still a sequence.
func pairTypeBrackets(tokens syntax.Tokens) syntax.Tokens {
	doubled := func(i int, bracket string) bool {
		return tokens.Match(i, bracket, bracket) && tokens[i].End == tokens[i+1].Start
	}
	fuse := func(i int, bracket string) {
		tokens[i].End, tokens[i].Text = tokens[i+1].End, bracket
		tokens[i+1] = syntax.Token{}
	}
	var open []int
	for i, token := range tokens {
		if is(token, "[", "⟦") {
			open = append(open, i)
		}
		if !is(token, "]", "⟧") || len(open) == 0 {
			continue
		}
		opener := open[len(open)-1]
		open = open[:len(open)-1]
		inPair := len(open) > 0 && open[len(open)-1] == opener-1 && doubled(opener-1, "[")
		if inPair && (is(token, "⟧") || doubled(i, "]") && startsTypes(tokens, opener-1)) {
			opener, open = opener-1, open[:len(open)-1]
			fuse(opener, "⟦")
		}
		if is(tokens[opener], "⟦") && doubled(i, "]") {
			fuse(i, "⟧")
		}
	}
	return slices.DeleteFunc(tokens, func(token syntax.Token) bool { return token.File == nil })
}

// startsTypes reports whether the [[ at an index stands between the name of a method and a type.
func startsTypes(tokens syntax.Tokens, i int) bool {
	afterName := tokens.Match(i-1, "Id") || tokens.Match(i-2, "Id", ":=") && tokens.Match(i-3, "method") ||
		tokens.Match(i-1, "Operator") && tokens[i-1].End == tokens[i].Start
	return afterName && tokens.OneOf(i+2, "Id", "Unknown", "Self", "interface", "type", "self", "outer", "(")
}

// respellInterfaces reads 2017's type { … } and type T = { … } as if they had the keyword interface.
func respellInterfaces(tokens syntax.Tokens) syntax.Tokens {
	respelt := make(syntax.Tokens, 0, len(tokens))
	declaring := false // between type T and its =
	for i, token := range tokens {
		switch {
		case tokens.Match(i, "type", "{"):
			token.Text = "interface"
		case is(token, "type"):
			declaring = true
		case declaring && tokens.Match(i-1, "="):
			declaring = false
			if is(token, "{") {
				respelt = append(respelt, syntax.Token{Span: startOf(token), Kind: syntax.Keyword, Text: "interface"})
			}
		}
		respelt = append(respelt, token)
	}
	return respelt
}

// markParameters puts a Parameters token after each brace that is followed by parameters and an arrow.
func markParameters(tokens syntax.Tokens) syntax.Tokens {
	braces := bracesWithParameters(tokens)
	slices.Sort(braces)
	end := len(tokens) // of the tokens that have not been moved up
	tokens = append(tokens, make(syntax.Tokens, len(braces))...)
	for earlier, brace := range slices.Backward(braces) {
		mark := syntax.Token{Span: startOf(tokens[brace+1]), Kind: parameters}
		copy(tokens[brace+earlier+2:], tokens[brace+1:end])
		tokens[brace+earlier+1], end = mark, brace+1
	}
	return tokens
}

// bracesWithParameters returns their indexes.
func bracesWithParameters(tokens syntax.Tokens) (braces []int) {
	const settled = -1
	open := []int{settled} // each open bracket, as long as it may yet prove to have parameters
	for i, token := range tokens {
		switch innermost := &open[len(open)-1]; {
		case is(token, "{") && !tokens.Match(i-1, "interface"):
			open = append(open, i)
		case opens(token):
			open = append(open, settled)
		case closes(token) && len(open) > 1:
			open = open[:len(open)-1]
		case is(token, "→") && *innermost != settled:
			braces = append(braces, *innermost)
			*innermost = settled
		case token.Kind == newline, is(token, ";", "method", "class", "trait", "inherit", "use"):
			*innermost = settled
		}
	}
	return braces
}

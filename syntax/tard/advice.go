package tard

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// advise explains the habits that people bring from C.
func advise(tokens syntax.Tokens, i int) string {
	afterDeclaration := tokens.OneOf(i-2, typeNames...) && tokens.Match(i-1, "Id")
	afterOperand := tokens.OneOf(i-1, "Id", "Integer", "Character", "String", "true", "false", ")", "}")
	switch {
	case tokens.OneOf(i, "const", "call"):
		return tokens[i].Text + " is reserved, though it has no meaning"
	case afterDeclaration && tokens.Match(i, "="):
		return "a declaration has no initialiser, so assign in a statement of its own"
	case afterDeclaration && tokens.Match(i, ","):
		return "a declaration has one name"
	case afterDeclaration && tokens.Match(i, "("):
		return "a function cannot be defined inside another; is a } missing?"
	case tokens.OneOf(i-3, typeNames...) && tokens.Match(i-2, "Id", "("):
		return "a function has no parameters"
	case tokens.Match(i-1, "Id", "("):
		return adviseOnCall(tokens[i-1].Text)
	case tokens.Match(i-1, "Id") && tokens[i-1].Text == "return":
		return "there is no return: a block has the value of its last expression"
	case tokens.Match(i-1, "Id", "Id"):
		return strings.TrimPrefix(source.DidYouMean(tokens[i-1].Text, slices.Values(typeNames)), "; ")
	case tokens.Match(i-1, ";", "else"):
		return "there is no ; before else"
	case afterOperand && tokens.Match(i, "="):
		return "the left side of an assignment must be a single name"
	case afterOperand && (tokens.OneOf(i, "&&", "||") || tokens.OneOf(i, comparisons...)):
		return "&&, || and the comparisons do not chain, so use parentheses"
	case tokens.OneOf(i-1, "+", "-", "!") && tokens.OneOf(i, "+", "-"):
		return "an operand takes one sign, before any !, so use parentheses"
	case tokens.Match(i-1, "}", ";"):
		return "there is no ; after a function"
	case tokens.Match(i-1, "}") && (tokens.Match(i, "}") || tokens.OneOf(i, statementStarts...)):
		return "a statement ends with ; even after a block"
	}
	return ""
}

func adviseOnCall(name string) string {
	if keyword, near := source.Nearest(name, slices.Values([]string{"if", "while", "read", "write"})); near {
		return "did you mean " + keyword + "?"
	}
	if name == "for" {
		return "the only loop is while"
	}
	return "functions cannot be called"
}

package groo

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const expressionStarts = "Id Integer Real String True False ( ParamsOpen - not !"

var grammar = &syntax.Grammar[program]{
	Literals: strings.Fields(`
		class extends : enum ( , ) = -> var if else while return True False - not ! . + * / % << >> < <= >
		>= == != and && or ||`),
	Classes: []syntax.Class{
		{Kind: identifier, Description: "a name"},
		{Kind: integer, Description: "an integer"},
		{Kind: realNumber, Description: "a number"},
		{Kind: stringLiteral, Description: "a string"},
		{Kind: paramsOpen, Description: "an anonymous function"},
		{Kind: newline, Description: "the end of the line"},
		{Kind: indent, Description: "deeper indentation"},
		{Kind: dedent, Description: "the end of the block"},
	},
	Sets: sets,
	Phrases: []syntax.Phrase{
		{Description: "a statement", Terminals: strings.Fields("var if while return " + expressionStarts)},
		{Description: "an expression", Terminals: strings.Fields(expressionStarts)},
		{Terminals: strings.Fields("+ - * / % << >> < <= > >= == != and && or || . -> Dedent")},
	},
	Nesting:    role,
	Boundaries: boundaries,
	Advise:     advise,
}

// Parse reads a program.
func Parse(file *source.File) (*Program, source.Diagnostics) {
	b := newBuilder(Lex(file))
	parse, diagnostics := grammar.Parse(file, b.Tokens)
	if parse == nil {
		return nil, diagnostics
	}
	tree := &Program{source.Span{File: file}, syntax.Map(parse.Decls, b.declaration)}
	if b.diagnostics != nil {
		return nil, b.diagnostics
	}
	return tree, nil
}

// EBNF returns the grammar that Parse runs.
func EBNF() string { return grammar.EBNF() }

var roles = syntax.Roles{
	"(": syntax.Opens, "ParamsOpen": syntax.Opens, "Indent": syntax.Opens,
	")": syntax.Closes, "Dedent": syntax.Closes,
	"=": syntax.Nests, "not": syntax.Nests, "!": syntax.Nests, "->": syntax.Nests, ":": syntax.Nests,
	".": syntax.Chains, "Newline": syntax.Separates,
}

// role corrects the table where a token's neighbours show that it nests more, or less, than usual.
func role(tokens syntax.Tokens, i int) syntax.Role {
	switch {
	case tokens.Match(i, "-", "-"):
		return syntax.Nests
	case precedence[tokens[i].Text] > 0, tokens.Match(i-1, ")", "("):
		return syntax.Chains
	case tokens.Match(i, ")", "("), tokens.Match(i, "Newline", "Indent"), tokens.Match(i, "Newline", "else"),
		tokens.Match(i-2, ",", "Id", "="):
		return syntax.Neutral
	case isNot(tokens[i].Text) && i > 0 && isConnective(tokens[i-1].Text):
		return syntax.Neutral
	}
	return roles.Of(tokens, i)
}

func isNot(operator string) bool { return operator == "not" || operator == "!" }

func isConnective(operator string) bool {
	return 0 < precedence[operator] && precedence[operator] < notLevel
}

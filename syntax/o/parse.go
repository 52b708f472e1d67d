package o

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

var commandKeywords = []string{"INT", "OBJ", "CALL", "READ", "IF", "WHILE", "PRINTI", "PRINTS", "PRINTLNS", "ERROR"}

var grammar = &syntax.Grammar[program]{
	Literals: strings.Fields(`
		USING [ ] DO CLASS SUBCLASSOF FIELDS INIT ( , ) INT OBJ := CALL READ { } IF THEN WHILE PRINTI PRINTS
		PRINTLNS ERROR . + - * / NOT = < > METHOD RETURNS PROCEDURE`),
	Classes: []syntax.Class{
		{Kind: symbolName, Description: "a name"},
		{Kind: className, Description: "a class name"},
		{Kind: integer, Description: "an integer"},
		{Kind: stringLiteral, Description: "a string"},
	},
	Sets: sets,
	Phrases: []syntax.Phrase{
		{Description: "a command", Terminals: append([]string{"Name", "{"}, commandKeywords...)},
		{Description: "a condition", Terminals: strings.Fields("NOT + - Name ClassName Integer (")},
		{Description: "an expression", Terminals: strings.Fields("+ - Name ClassName Integer (")},
		{Description: "an operand", Terminals: strings.Fields("Name ClassName Integer (")},
		{Terminals: strings.Fields("+ - * / . (")},
	},
	Nesting:    role,
	Boundaries: boundaries,
	Advise:     advise,
}

// Parse reads a program.
func Parse(file *source.File) (*Program, source.Diagnostics) {
	tokens := Lex(file)
	parse, diagnostics := grammar.Parse(file, tokens)
	if parse == nil {
		return nil, diagnostics
	}
	return builder{tokens}.program(parse), nil
}

// EBNF returns the grammar that Parse runs.
func EBNF() string { return grammar.EBNF() }

var roles = syntax.Roles{
	"(": syntax.Opens, "{": syntax.Opens, "[": syntax.Opens,
	")": syntax.Closes, "}": syntax.Closes, "]": syntax.Closes,
	"THEN": syntax.Nests, "DO": syntax.Nests, "NOT": syntax.Nests,
	"+": syntax.Chains, "-": syntax.Chains, "*": syntax.Chains, "/": syntax.Chains,
	",": syntax.Separates, "CLASS": syntax.Separates, "METHOD": syntax.Separates, "PROCEDURE": syntax.Separates,
}

// role lets a command end the one before it, since O has no separator.
func role(tokens syntax.Tokens, i int) syntax.Role {
	if startsCommand(tokens, i) && !tokens.Match(i-1, "THEN") && !tokens.Match(i-1, "DO") {
		return syntax.Separates
	}
	return roles.Of(tokens, i)
}

// startsCommand recognises every command but a block.
func startsCommand(tokens syntax.Tokens, i int) bool {
	if tokens[i].Kind == syntax.Keyword {
		return slices.Contains(commandKeywords, tokens[i].Text)
	}
	return tokens.Match(i, "Name", ".", "Name", ":=") || tokens.Match(i, "Name", ":=") && !tokens.Match(i-1, ".")
}

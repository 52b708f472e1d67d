package tard

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

var (
	valueStarts      = strings.Fields("Id Integer Character String true false ( { write read if while")
	expressionStarts = slices.Concat(valueStarts, []string{"+", "-", "!"})
	statementStarts  = slices.Concat(expressionStarts, typeNames)
	comparisons      = strings.Fields("< > <= >= == !=")
)

var grammar = &syntax.Grammar[program]{
	Literals: strings.Fields(`
		( ) void bool char int string { ; } = || && < > <= >= == != + - ! true false write , read if else
		while * /`),
	Classes: []syntax.Class{
		{Kind: identifier, Description: "a name"},
		{Kind: integer, Description: "an integer"},
		{Kind: character, Description: "a character"},
		{Kind: stringLiteral, Description: "a string"},
	},
	Sets: sets,
	Phrases: []syntax.Phrase{
		{Description: "a statement", Terminals: statementStarts},
		{Description: "an expression", Terminals: expressionStarts},
		{Description: "a value", Terminals: valueStarts},
		{Description: "a type", Terminals: typeNames},
		{Terminals: append(strings.Fields("+ - * / && || = !"), comparisons...)},
	},
	Nesting:    roles.Of,
	Boundaries: boundaries,
	Advise:     advise,
}

var roles = syntax.Roles{
	"(": syntax.Opens, "{": syntax.Opens, ")": syntax.Closes, "}": syntax.Closes,
	"if": syntax.Nests, "while": syntax.Nests, "=": syntax.Nests,
	"+": syntax.Chains, "-": syntax.Chains, "*": syntax.Chains, "/": syntax.Chains, "!": syntax.Chains,
	";": syntax.Separates, ",": syntax.Separates,
}

// Parse reads a program.
func Parse(file *source.File) (*Program, source.Diagnostics) {
	tokens := Lex(file)
	parse, diagnostics := grammar.Parse(file, tokens)
	if parse == nil {
		return nil, diagnostics
	}
	return newBuilder(tokens).program(parse), nil
}

// EBNF returns the grammar that Parse runs.
func EBNF() string { return grammar.EBNF() }

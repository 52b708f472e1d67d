package cool

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const expressionStarts = "Id Integer String true false ( { new if while case ~ isvoid not let"

var grammar = &syntax.Grammar[program]{
	Literals: strings.Fields(`
		; class inherits { } ( , ) : <- ~ isvoid not true false new if then else fi while loop pool case of
		esac => @ . let in + - * / < <= =`),
	Classes: []syntax.Class{
		{Kind: objectID, Description: "a name"},
		{Kind: typeID, Description: "a type name"},
		{Kind: integer, Description: "an integer"},
		{Kind: stringLiteral, Description: "a string"},
	},
	Sets: sets,
	Phrases: []syntax.Phrase{
		{Description: "an expression", Terminals: strings.Fields(expressionStarts)},
		{Terminals: strings.Fields("+ - * / < <= = . @")},
	},
	Nesting:       roles.Of,
	Boundaries:    boundaries,
	Advise:        advise,
	AdviseOnStray: adviseOnStray,
	Terminator:    ";",
}

var roles = syntax.Roles{
	"(": syntax.Opens, "{": syntax.Opens, "if": syntax.Opens, "while": syntax.Opens, "case": syntax.Opens,
	")": syntax.Closes, "}": syntax.Closes, "fi": syntax.Closes, "pool": syntax.Closes, "esac": syntax.Closes,
	"~": syntax.Nests, "isvoid": syntax.Nests, "not": syntax.Nests, "let": syntax.Nests, "<-": syntax.Nests,
	"+": syntax.Chains, "-": syntax.Chains, "*": syntax.Chains, "/": syntax.Chains,
	".": syntax.Chains, ",": syntax.Chains,
	";": syntax.Separates,
}

// Parse reads the files as one program.
func Parse(files ...*source.File) (*Program, source.Diagnostics) { return Stanford.Parse(files...) }

// Parse is [Parse] for any edition.
func (e Edition) Parse(files ...*source.File) (*Program, source.Diagnostics) {
	if e == Virginia {
		return parseVirginia(files)
	}
	tree := &Program{Span: source.Span{File: files[0]}}
	var diagnostics source.Diagnostics
	for _, file := range files {
		tokens := Lex(file)
		if len(tokens) == 0 && (len(tree.Classes) > 0 || file != files[len(files)-1]) {
			continue // Only the program as a whole needs a class.
		}
		parse, errors := grammar.Parse(file, tokens)
		diagnostics = append(diagnostics, errors...)
		if parse != nil {
			tree.Classes = append(tree.Classes, syntax.Map(parse.Classes, newBuilder(tokens, e).class)...)
		}
	}
	if diagnostics.HasErrors() {
		return nil, diagnostics
	}
	return tree, nil
}

// parseVirginia reads only the last file, and all its tokens before it parses any, as that edition's reference does.
func parseVirginia(files []*source.File) (*Program, source.Diagnostics) {
	file := files[len(files)-1]
	var diagnostics source.Diagnostics
	for _, unread := range files[:len(files)-1] {
		diagnostics = append(diagnostics, source.Errorf(source.Warning, source.Span{File: unread},
			"this file is not read: in the edition virginia a program is one file, the last that is named"))
	}
	tokens := Virginia.Lex(file)
	if fault, found := LexicalError(tokens); found {
		return nil, append(diagnostics, fault)
	}
	parse, errors := grammar.Parse(file, tokens)
	if parse == nil {
		return nil, append(diagnostics, errors...)
	}
	classes := syntax.Map(parse.Classes, newBuilder(tokens, Virginia).class)
	return &Program{source.Span{File: file}, Virginia, classes}, diagnostics
}

// LexicalError returns the first among some tokens.
func LexicalError(tokens syntax.Tokens) (source.Diagnostic, bool) {
	for _, token := range tokens {
		if token.Kind == syntax.Invalid {
			return source.Errorf(source.SyntaxError, token, "%s", token.Value), true
		}
	}
	return source.Diagnostic{}, false
}

// EBNF returns the grammar that Parse runs.
func EBNF() string { return grammar.EBNF() }

package grace

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	declarers        = "def var method class trait once return type inherit use import dialect"
	argumentStarts   = "( Numeral String self true false { [ StringHead outer"
	expressionStarts = argumentStarts + " Id object interface Unknown Self ... Operator"
	statementStarts  = expressionStarts + " " + declarers
)

var grammar = &syntax.Grammar[statements]{
	Literals: strings.Fields(`
		; def = method := var return import as dialect : is , Unknown Self self ... outer . ( ) ⟦ ⟧
		interface { } prefix forall → where <: :> <* *> true false [ ] object class trait once type inherit
		use alias exclude`),
	Classes: []syntax.Class{
		{Kind: identifier, Description: "a name"},
		{Kind: operator, Description: "an operator"},
		{Kind: numeral, Description: "a numeral"},
		{Kind: stringLiteral, Description: "a string"},
		{Kind: stringHead, Description: "a string with an interpolation"},
		{Kind: stringMiddle, Description: "another interpolation"},
		{Kind: stringTail, Description: "the } that ends the interpolation"},
		{Kind: newline, Description: "the end of the line"},
		{Kind: parameters, Description: "the parameters of a block"},
	},
	Sets: sets,
	Phrases: []syntax.Phrase{
		{Description: "a statement", Terminals: strings.Fields(statementStarts)},
		{Description: "an expression", Terminals: strings.Fields(expressionStarts)},
		{Description: "a type", Terminals: strings.Fields("Id Unknown Self self ... outer interface (")},
		{Description: "an argument", Terminals: strings.Fields(argumentStarts)},
		{Description: "the end of the statement", Terminals: []string{"Newline", ";"}},
		{Description: "the name of a method", Terminals: strings.Fields("Id Operator prefix")},
		{Terminals: strings.Fields("Parameters StringMiddle Operator ⟦ . ... := true false forall")},
	},
	Nesting:    role,
	Boundaries: boundaries,
	Advise:     advise,
}

// Parse reads one module.
func Parse(file *source.File, edition Edition) (*Module, source.Diagnostics) {
	module := &Module{Span: source.Span{File: file, End: len(file.Text)}, Edition: edition}
	b := newBuilder(Lex(file, edition))
	if len(b.Tokens) == 0 {
		return module, nil
	}
	parse, errors := grammar.Parse(file, b.Tokens)
	if parse == nil {
		return nil, errors
	}
	module.Body = b.statements(parse)
	if b.errors != nil {
		b.errors.Sort(nil)
		return nil, b.errors
	}
	return module, nil
}

// EBNF returns the grammar that Parse runs.
func EBNF() string { return grammar.EBNF() }

func role(tokens syntax.Tokens, i int) syntax.Role {
	switch token := tokens[i]; {
	case opens(token):
		return syntax.Opens
	case closes(token):
		return syntax.Closes
	case token.Kind == operator && (tokens.Match(i-1, "Operator") || tokens.Match(i-1, "⟧")):
		return syntax.Nests
	case token.Kind == operator, token.Kind == stringMiddle, is(token, "."):
		return syntax.Chains
	case token.Kind == newline, is(token, ";", ","):
		return syntax.Separates
	}
	return syntax.Neutral
}

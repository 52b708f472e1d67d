package grace

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	argumentStarts   = "( Numeral String self true false { [ StringHead outer"
	expressionStarts = argumentStarts + " Id object interface Unknown Self ... Operator"
	statementStarts  = expressionStarts + " def var method class trait once return type inherit use import dialect"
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
	return last.Kind == newline || is(last, ";") || is(last, "{") && strings.ContainsAny(last.File.Text[last.End:tokens[i].Start], lineBreaks)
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

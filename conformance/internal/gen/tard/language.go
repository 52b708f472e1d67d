package tard

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	ast "github.com/sem-lang/sem/syntax/tard"
)

// Language generates Tard.
var Language = gen.Language{
	Name:    "tard",
	Write:   write,
	Entails: entails,
	Open: []string{
		"a block ends in a declaration", "a void function discards a value", "large integers", gen.Escapes,
		"what is written is not void", "the least int divided by -1",
	},
	Least:   []string{`void main() { write(0); }`, `void main() { write('a', 'b'); }`},
	Trees:   gen.TreesOf(ast.Parse, ast.Print),
	Lexicon: lexicon,
}

var entails = map[string]string{
	"=":                   "Assign Declaration Var",
	"condition variables": "Assign Declaration Var =",
	"arithmetic":          "Arith",
	"comparison":          "Compare",
	"division":            "Divide Arith /",
	"equality":            "Equal",
	"if":                  "If-True If-False If-Mixed",
	"if value":            "If If-True If-False if else",
	"logic":               "Logic",
	"not":                 "Not !",
	"read":                "Read-One Read-Many If-False If-Mixed if",
	"several":             "Write-Many ,",
	"-":                   "Minus Sign",
	"sign":                "Sign",
	"while":               "While While-True While-False Arith Compare + Assign Declaration Var =",
	"zero is tested":      "If If-True If-False if else Equal !=",
}

var lexicon = gen.Lexicon{
	Lex:     ast.Lex,
	Library: []string{"main"},
	Spaces:  []string{"\t", "  ", "\n", " \t\n\n"},
	Names: []gen.Renaming{
		// Some of these are words of the .NET assembler.
		gen.Rename(`[a-z_]+[0-9]*`, "iff If INT integer true_ writes Main add ret nop int32 value class x_1 "+
			strings.Repeat("long", 20)),
	},
	Errors: []gen.LexicalError{
		{Name: "a stray character", Texts: strings.Fields("# $ & | ? @ [ \\ ~ % .")},
		{Name: "a character literal is not one character", Texts: []string{"''", "'ab'"}},
		{Name: "a character literal has an escape", Texts: []string{`'\n'`}, Open: true},
		{Name: "a comment", Texts: []string{"// a\n", "/* a */"}, Open: true},
		{Name: "a string is not closed", Texts: []string{`void last() { "a; }`}, AtEnd: true},
	},
	Slips: []gen.Slip{
		{Name: "a list ends with a comma", Tokens: "Id )", Text: "a, )"},
		{Name: "the last semicolon is missing", Tokens: "; }", Text: " }"},
		{Name: "a block has no semicolon after it", Tokens: "} ;", Text: "} "},
		{Name: "a statement is empty", Tokens: ";", Text: "; ;"},
		{Name: "a semicolon comes before else", Tokens: "else", Text: "; else"},
		{Name: "a declaration has a value", Tokens: "int Id ;", Text: "int z = 0;"},
		{Name: "comparisons are chained", Tokens: "<", Text: "< 0 <"},
		{Name: "write has no argument", Tokens: "write (", Text: "write(); write("},
		{Name: "a function has a parameter", Tokens: "( ) {", Text: "(int z) {"},
	},
}

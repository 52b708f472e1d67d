package o

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
)

// Language generates O.
var Language = gen.Language{
	Name:    "o",
	Write:   write,
	Entails: entails,
	Open: []string{
		"forward references", "hidden fields", "hidden procedures",
		"a class is defined once", "a field is defined once", "a method is defined once", "a procedure is defined once",
		"a class's parameters are distinct", "a procedure's parameters are distinct", "a class is not its own ancestor",
		"a signature's class exists", "an initialiser yields an object of its class",
		"a body that redeclares its result keeps its type",
		// The thesis calls ERROR an error, and compiles it to a normal end.
		"stopping by ERROR", "division by zero, with the result unused", "READ at the end of the input",
	},
	Least:   []string{`DO PRINTI 0`, `DO PRINTS "a"`},
	Trees:   gen.TreesOf(ast.Parse, ast.Print),
	Lexicon: lexicon,
}

var entails = map[string]string{
	"NOT":            "Not",
	"READ":           "Read",
	"classes":        "Class Heading Init Init-Signature New CLASS INIT OBJ this",
	"dead code":      "If If-False IF THEN Error ERROR",
	"division":       "Divide /",
	"fields":         "Field Assign-Field FIELDS",
	"if":             "If If-True If-False IF THEN Compare",
	"inheritance":    "SUBCLASSOF",
	"methods":        "Method Method-Signature Method-Call METHOD",
	"multiplication": "Multiply *",
	"overriding":     "Override",
	"procedures":     "Procedure Procedure-Signature Procedure-Call PROCEDURE",
	"recursion":      "If If-True If-False IF THEN Compare Greater > Subtract -",
	"signs":          "Negate -",
	"while":          "While While-True While-False WHILE Compare Add +",
}

var lexicon = gen.Lexicon{
	Lex:     ast.Lex,
	Library: []string{ast.This},
	Spaced:  true,
	Spaces:  []string{"\t", "  ", "\n", " \t\n\n"},
	Names: []gen.Renaming{
		gen.Rename(`[a-z]+`, "iF int dO thisOne tHIS xPRINTI nOT e main null "+strings.Repeat("long", 20)),
		// A keyword at the start of a class name makes no token of its own (3.1).
		gen.Rename(`[A-D]|K[a-z]`, "Int This Do DOG INTbox NOTE Class XIF "+strings.Repeat("Long", 20)),
	},
	Spell: func(c *gen.Chooser, token syntax.Token) string {
		if token.Kind == "Integer" && c.Uses("leading zeros") && c.OneIn(4) {
			return "00" + token.Text
		}
		return token.Source()
	},
	Errors: []gen.LexicalError{
		{Name: "a stray character", Texts: strings.Fields("; _ : ! # % & | ' ? @ \\ ~")},
		{Name: "a name has an underscore", Texts: []string{"a_b"}},
		{Name: "a string is not closed", Texts: []string{`PRINTS "a`, `"`}, AtEnd: true},
	},
	Slips: []gen.Slip{
		{Name: "a list ends with a comma", Tokens: "Integer )", Text: "0, )"},
		{Name: "a block is empty", Tokens: "PRINTI", Text: " { } PRINTI "},
		{Name: "a factor has a sign", Tokens: "*", Text: "* - "},
		{Name: "an expression has two signs", Tokens: "PRINTI", Text: " PRINTI - - "},
		{Name: "a condition is bracketed", Tokens: "PRINTI", Text: " IF ( 0 = 0 ) THEN PRINTI "},
		{Name: "a field of a field", Tokens: ". Name", Text: ".a.b"},
		{Name: "assignment is written =", Tokens: ":=", Text: "="},
		{Name: "a relation has two signs", Tokens: "<", Text: "<="},
		{Name: "a variable has a capital", Tokens: "INT Name", Text: " INT X "},
		{Name: "a class has a small letter", Tokens: "OBJ ClassName", Text: " OBJ a "},
		{Name: "a declaration has a value", Tokens: "PRINTI", Text: " INT z := "},
		{Name: "a string is an operand", Tokens: "PRINTS", Text: " PRINTI "},
	},
}

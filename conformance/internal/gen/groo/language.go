package groo

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
)

// Language generates groo.
var Language = gen.Language{
	Name:    "groo",
	Write:   write,
	Entails: entails,
	// No program could run by the report's rules as they are printed, so a portable one keeps the repairs
	// that the report's own listings need.
	Open: []string{
		"floats", "shifts", "rounding", "string operators", "identity", "leading zeros", gen.Comments, gen.Escapes,
		"labels rise", "an override keeps its parameters", "an override keeps its result",
		"a field is not inherited too",
		"inheritance has no cycle", "a function's result is covariant", "a function's parameter is contravariant",
		"the name after a dot is a member", "a label is read-only", "a negative shift",
	},
	Least: []string{
		"class MainClass:\n  void main():\n    printi(0)\n",
		"class MainClass:\n  int main():\n    prints(\"a\")\n    return 0\n",
	},
	Trees:   gen.TreesOf(ast.Parse, ast.Print),
	Lexicon: lexicon,
}

var entails = map[string]string{
	"assignment":         "AssignExpr VarAssignExpr",
	"else":               "IfElseStmt IfElseStmt-1 IfElseStmt-2 IfElseStmt-3 IfElseStmt-4",
	"enums":              "EnumDecl EmptyLabel UnassignedLabel Label VarAttAccess2 enum",
	"floats":             "NumLiteral-2 float printf",
	"functions":          "AnonymExpr FunctionType TupleType ->",
	"if":                 "IfStmt IfStmt-1 IfStmt-2 IfStmt-3",
	"inference":          "VarDecl-1 VarDecl-3 AssignExpr VarAssignExpr",
	"inheritance":        "extends",
	"lists of variables": "VarDecl-3 VarDecl-4",
	"operators":          "BinaryExpr",
	"recursion":          "IfStmt IfStmt-1 IfStmt-2 IfStmt-3 if BinaryExpr <= -",
	"unary":              "UnaryExpr",
	"while":              "WhileStmt WhileStmt-1 WhileStmt-2 WhileStmt-3 AssignExpr VarAssignExpr BinaryExpr +",
}

var lexicon = gen.Lexicon{
	Lex:          ast.Lex,
	Library:      strings.Fields("int float bool string void prints printi printf printb MainClass main"),
	Layout:       true,
	Spaces:       []string{"  ", "\t"},
	LineComments: []string{"#", "# a", `# "`, "## if x:", `# \`},
	Names: []gen.Renaming{
		gen.Rename(`[a-z][0-9]+`, "iff If true false this null andy nott Var print_ x_1 "+strings.Repeat("long", 20)),
		gen.Rename(`[A-E]|K[0-9]+`, "Int Class Main TRUE lower A_1"),
	},
	Spell: func(c *gen.Chooser, token syntax.Token) string {
		if token.Kind == "Integer" && c.Uses("leading zeros") && c.OneIn(4) {
			return "00" + token.Text
		}
		return token.Source()
	},
	Errors: []gen.LexicalError{
		{Name: "a stray character", Texts: strings.Fields("$ ? @ \\ ` ~")},
		{Name: "a stray character", Texts: strings.Fields("; { [ ' & |"), Open: true},
		{Name: "a string is not closed", Texts: []string{`"a`}, AtEnd: true},
		{Name: "an unknown escape", Texts: []string{`"\q"`}, Open: true},
		{Name: "indentation matches no block", Texts: []string{"class Y:\n    int y\n  int z\n"}, AtEnd: true},
	},
	Slips: []gen.Slip{
		{Name: "a list ends with a comma", Tokens: "Integer )", Text: "0, )"},
		{Name: "a block has no colon", Tokens: ":", Text: ""},
		{Name: "a variable has a type", Tokens: "var", Text: "var int"},
		{Name: "a method has no result type", Tokens: "Id Id ( ) :", Text: "m():"},
		{Name: "a class has two parents", Tokens: "extends Id", Text: "extends A, B"},
		{Name: "an operator has no operand", Tokens: "+", Text: "+ *"},
	},
}

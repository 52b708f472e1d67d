package groo

import (
	"iter"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// phrases is the abstract syntax, in which both typing and evaluation are written. As in the report, a list is its
// first item with the rest of the list in the last hole.
var phrases = notation.New()

var (
	// nothing has only ε, which every kind of list shares.
	nothing = term.NewSort("empty list")
	// truths has True and False, which are both expressions and values.
	truths   = phrases.Variables(term.NewSort("truth literal"), "b")
	floats   = term.NewSort("float")
	numbers  = phrases.Variables(term.NewSort("number", term.Integers, floats), "k")
	numerals = phrases.Variables(term.NewSort("numeral"), "n")
	_        = phrases.Variables(term.Texts, "s")

	identifiers = phrases.Variables(term.NewSort("identifier", term.Names), "id")
	_           = phrases.Variables(term.NewSort("parent", identifiers, nothing), "parent")
	operators   = phrases.Variables(term.NewSort("operator", term.Names), "op")

	programs     = phrases.Variables(term.NewSort("program"), "program")
	declarations = phrases.Variables(term.NewSort("list of classes and enums", nothing), "decls")
	labels       = phrases.Variables(term.NewSort("list of labels", nothing), "labels")
	members      = phrases.Variables(term.NewSort("list of members", nothing), "members")
	parameters   = phrases.Variables(term.NewSort("list of parameters", nothing), "param")
	arguments    = phrases.Variables(term.NewSort("list of arguments", nothing), "arg")
	statements   = phrases.Variables(term.NewSort("list of statements", nothing), "S")
	variables    = phrases.Variables(term.NewSort("list of variables"), "d")
	annotations  = phrases.Variables(term.NewSort("annotation"), "type")
	accesses     = phrases.Variables(term.NewSort("variable expression"), "ve")
	expressions  = phrases.Variables(term.NewSort("expression", truths), "e")
)

var (
	empty        = phrases.Form(nothing, "ε")
	wholeProgram = phrases.Form(programs, "decls")

	// The parent of a class that extends none is ε.
	classDecl       = phrases.Form(declarations, "class id [extends parent]: members; decls")
	enumDecl        = phrases.Form(declarations, "enum id: labels; decls")
	unassignedLabel = phrases.Form(labels, "id; labels")
	assignedLabel   = phrases.Form(labels, "id = n; labels")

	field            = phrases.Form(members, "type id; members")
	initialisedField = phrases.Form(members, "type id = e; members")
	method           = phrases.Form(members, "type id(param): S; members")

	parameter     = phrases.Form(parameters, "type id, param")
	lastParameter = phrases.Form(parameters, "type id")
	argument      = phrases.Form(arguments, "e, arg")
	lastArgument  = phrases.Form(arguments, "e")

	simpleType   = phrases.Form(annotations, "id")
	tupleType    = phrases.Form(annotations, "type₁, …, typeₙ")
	functionType = phrases.Form(annotations, "type₁ -> type₂")

	declStmt       = phrases.Form(statements, "var d; S")
	exprStmt       = phrases.Form(statements, "e; S")
	ifStmt         = phrases.Form(statements, "if e: S₁; S₂")
	ifElseStmt     = phrases.Form(statements, "if e: S₁ else: S₂; S₃")
	whileStmt      = phrases.Form(statements, "while e: S₁; S₂")
	returnStmt     = phrases.Form(statements, "return e; S")
	bareReturnStmt = phrases.Form(statements, "return; S")

	initialised       = phrases.Form(variables, "id = e, d")
	lastInitialised   = phrases.Form(variables, "id = e")
	uninitialised     = phrases.Form(variables, "id, d")
	lastUninitialised = phrases.Form(variables, "id")

	varAccess       = phrases.Form(accesses, "id")
	attributeAccess = phrases.Form(accesses, "e.id")

	varExpr       = phrases.Form(expressions, "ve")
	assignExpr    = phrases.Form(expressions, "ve = e")
	binaryExpr    = phrases.Form(expressions, "e₁ op e₂")
	unaryExpr     = phrases.Form(expressions, "op e")
	callExpr      = phrases.Form(expressions, "e(arg)")
	anonymExpr    = phrases.Form(expressions, "(param) -> type: S")
	parenExpr     = phrases.Form(expressions, "(e)")
	numExpr       = phrases.Form(expressions, "n")
	stringLiteral = phrases.Form(expressions, `"s"`)
	trueLiteral   = phrases.Form(truths, "True")
	falseLiteral  = phrases.Form(truths, "False")
)

var _ = []notation.Words{
	phrases.Names(identifiers, "MainClass", "main"),
	phrases.Names(operators, strings.Fields("+ - * / % << >> < <= > >= == != && || !")...),
	{phrases.Function(numbers, "N⟦n⟧",
		"The number that the numeral n denotes: an integer or, if n has a point, the nearest binary64 number.",
		notation.Fn1(func(n numeral) term.Term { return n.value }))},
	{phrases.Function(numbers, "k + 1", "", notation.Fn1(successor))},
}

// A numeral is a number as the program writes it.
type numeral struct {
	digits string
	value  term.Term
}

func (numeral) Sort() *term.Sort { return numerals }
func (n numeral) String() string { return n.digits }

// items yields each item of a list that ends in ε, as the node that holds it and the rest.
func items(list *term.Node) iter.Seq[*term.Node] {
	return func(yield func(*term.Node) bool) {
		for list.Form != empty && yield(list) {
			list = list.Parts[len(list.Parts)-1].(*term.Node)
		}
	}
}

func truth(holds bool) *term.Node {
	if holds {
		return trueLiteral.Of()
	}
	return falseLiteral.Of()
}

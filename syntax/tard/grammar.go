package tard

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// The grammar of the report's chapter 4, with two changes. An assignment is an
// expression and not a value, so that its left side is one name. And ||, && and
// the comparisons refuse a third operand, which an enclosing phrase could otherwise take.

var sets = []syntax.Set{
	{Name: "Type", Terminals: typeNames},
	{Name: "Comparator", Terminals: comparisons},
	{Name: "Operator", Terminals: strings.Fields("+ - * /")},
	{Name: "Constant", Terminals: strings.Fields("Integer Character String true false")},
}

type program struct {
	Functions []*function `parser:"@@+"`
}

type function struct {
	syntax.Extent
	Body block `parser:"Type Id '(' ')' @@"`
}

type block struct {
	syntax.Extent
	Statements []*statement `parser:"'{' (@@ ';')* '}'"`
}

type statement struct {
	syntax.Extent
	Expression *expression `parser:"Type Id | @@"`
}

type expression struct {
	Assigned *expression `parser:"(?= Id '=') Id '=' @@ |"`
	conjunction
	Or *conjunction `parser:"('||' @@ (?! '||'))?"`
}

type conjunction struct {
	comparison
	And *comparison `parser:"('&&' @@ (?! '&&'))?"`
}

type comparison struct {
	arithmetic
	Compared *arithmetic `parser:"(Comparator @@ (?! Comparator))?"`
}

type arithmetic struct {
	syntax.Extent
	First operand    `parser:"@@"`
	Rest  []*operand `parser:"(Operator @@)*"`
}

type operand struct {
	value
	Signed *value `parser:"| (('+' | '-') '!'* | '!'+) @@"`
}

type value struct {
	syntax.Extent
	Inner    *expression `parser:"Id | Constant | '(' @@ ')'"`
	Compound *compound   `parser:"| @@"`
}

type compound struct {
	syntax.Extent
	Block *block        `parser:"  @@"`
	If    []*expression `parser:"| 'if' '(' @@ ')' @@"`
	Else  *expression   `parser:"  ('else' @@)?"`
	While []*expression `parser:"| 'while' '(' @@ ')' @@"`
	Write []*expression `parser:"| 'write' '(' @@ (',' @@)* ')'"`
	Read  []*target     `parser:"| 'read' '(' @@ (',' @@)* ')'"`
}

type target struct {
	Name syntax.Capture `parser:"@Id"`
}

// precedence orders the binary operators (4.7).
var precedence = syntax.Precedence{
	"||": 1, "&&": 2, "<": 3, ">": 3, "<=": 3, ">=": 3, "==": 3, "!=": 3, "+": 4, "-": 4, "*": 5, "/": 5,
}

package tard

import "github.com/sem-lang/sem/syntax"

// The grammar of the report's chapter 4, with two changes. An assignment is an
// expression and not a value, so that its left side is one name. And ||, && and
// the comparisons refuse a third operand, which an enclosing phrase could otherwise take.

type program struct {
	Functions []*function `parser:"@@+"`
}

type function struct {
	Heading *declaration `parser:"@@ '(' ')'"`
	Body    *block       `parser:"@@"`
}

type block struct {
	syntax.Extent
	Statements []*statement `parser:"'{' (@@ ';')* '}'"`
}

type statement struct {
	Declaration *declaration `parser:"  @@"`
	Expression  *expression  `parser:"| @@"`
}

type declaration struct {
	Type syntax.Capture `parser:"@('void' | 'bool' | 'char' | 'int' | 'string')"`
	Name syntax.Capture `parser:"@Id"`
}

type expression struct {
	syntax.Extent
	Target   syntax.Capture `parser:"  (?= Id '=') @Id"`
	Value    *expression    `parser:"  '=' @@"`
	Left     *conjunction   `parser:"| @@"`
	Operator syntax.Capture `parser:"  (@'||'"`
	Right    *conjunction   `parser:"  @@ (?! '||'))?"`
}

type conjunction struct {
	syntax.Extent
	Left     *comparison    `parser:"@@"`
	Operator syntax.Capture `parser:"(@'&&'"`
	Right    *comparison    `parser:"@@ (?! '&&'))?"`
}

type comparison struct {
	syntax.Extent
	Left     *arithmetic    `parser:"@@"`
	Operator syntax.Capture `parser:"(@('<' | '>' | '<=' | '>=' | '==' | '!=')"`
	Right    *arithmetic    `parser:"@@ (?! '<' | '>' | '<=' | '>=' | '==' | '!='))?"`
}

type arithmetic struct {
	First *operand     `parser:"@@"`
	Rest  []*operation `parser:"@@*"`
}

type operation struct {
	Operator syntax.Capture `parser:"@('+' | '-' | '*' | '/')"`
	Operand  *operand       `parser:"@@"`
}

type operand struct {
	syntax.Extent
	Prefixes []string `parser:"@('+' | '-')? @'!'*"`
	Value    *value   `parser:"@@"`
}

type value struct {
	syntax.Extent
	Atom  syntax.Capture `parser:"  @(Id | Integer | Character | String | 'true' | 'false')"`
	Inner *expression    `parser:"| '(' @@ ')'"`
	Block *block         `parser:"| @@"`
	Write []*expression  `parser:"| 'write' '(' @@ (',' @@)* ')'"`
	Read  []*target      `parser:"| 'read' '(' @@ (',' @@)* ')'"`
	If    []*expression  `parser:"| 'if' '(' @@ ')' @@"`
	Else  *expression    `parser:"  ('else' @@)?"`
	While []*expression  `parser:"| 'while' '(' @@ ')' @@"`
}

type target struct {
	Name syntax.Capture `parser:"@Id"`
}

// precedence orders the binary operators (4.7).
var precedence = syntax.Precedence{
	"||": 1, "&&": 2, "<": 3, ">": 3, "<=": 3, ">=": 3, "==": 3, "!=": 3, "+": 4, "-": 4, "*": 5, "/": 5,
}

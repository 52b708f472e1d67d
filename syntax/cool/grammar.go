package cool

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// The grammar of the manual's figure 1, left-factored. The forms that reach as far right as they can (assignment, let
// and the prefix operators) end in an operand or an expression, which takes every dispatch that follows.

var sets = []syntax.Set{
	{Name: "Comparator", Terminals: strings.Fields("< <= =")},
	{Name: "Operator", Terminals: strings.Fields("+ - * /")},
	{Name: "Dispatcher", Terminals: strings.Fields("@ .")},
	{Name: "Constant", Terminals: strings.Fields("Integer String true false")},
}

type program struct {
	Classes []*class `parser:"(@@ ';')+"`
}

type class struct {
	syntax.Extent
	Name     syntax.Capture `parser:"'class' @Type"`
	Parent   syntax.Capture `parser:"('inherits' @Type)?"`
	Features []*feature     `parser:"'{' (@@ ';')* '}'"`
}

type feature struct {
	syntax.Extent
	Formals []*formal      `parser:"Id ( '(' (@@ (',' @@)*)? ')'"`
	Result  syntax.Capture `parser:"     ':' @Type"`
	Body    *expression    `parser:"     '{' @@ '}'"`
	Type    syntax.Capture `parser:"   | ':' @Type"`
	Init    *expression    `parser:"     ('<-' @@)? )"`
}

type formal struct {
	syntax.Extent
	Type syntax.Capture `parser:"Id ':' @Type"`
}

type expression struct {
	arithmetic
	Compared *arithmetic `parser:"(Comparator @@ (?! Comparator))?"`
}

type arithmetic struct {
	First operand    `parser:"@@"`
	Rest  []*operand `parser:"(Operator @@)*"`
}

type operand struct {
	syntax.Extent
	Assigned   *expression `parser:"( Id ( '<-' @@"`
	Arguments  *arguments  `parser:"     | @@ )?"`
	Inner      *expression `parser:"| Constant | '(' @@ ')'"`
	Compound   *compound   `parser:"| @@ )"`
	Dispatches []*dispatch `parser:"((?= Dispatcher) @@)*"`
}

type dispatch struct {
	syntax.Extent
	Static    syntax.Capture `parser:"('@' @Type)?"`
	Method    syntax.Capture `parser:"'.' @Id"`
	Arguments arguments      `parser:"@@"`
}

type arguments struct {
	List []*expression `parser:"'(' (@@ (',' @@)*)? ')'"`
}

type compound struct {
	syntax.Extent
	Block    []*expression  `parser:"  '{' (@@ ';')+ '}'"`
	If       []*expression  `parser:"| 'if' @@ 'then' @@ 'else' @@ 'fi'"`
	Bindings []*binding     `parser:"| 'let' @@ (',' @@)*"`
	Body     *expression    `parser:"  'in' @@"`
	New      syntax.Capture `parser:"| 'new' @Type"`
	While    []*expression  `parser:"| 'while' @@ 'loop' @@ 'pool'"`
	Subject  *expression    `parser:"| 'case' @@ 'of'"`
	Branches []*branch      `parser:"  (@@ ';')+ 'esac'"`
	Not      *expression    `parser:"| 'not' @@"`
	Operand  *operand       `parser:"| ('~' | 'isvoid') @@"`
}

type binding struct {
	formal
	Init *expression `parser:"('<-' @@)?"`
}

type branch struct {
	formal
	Body *expression `parser:"'=>' @@"`
}

// precedence orders the binary operators (11.1).
var precedence = syntax.Precedence{"<": 1, "<=": 1, "=": 1, "+": 2, "-": 2, "*": 3, "/": 3}

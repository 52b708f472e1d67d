package groo

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// The grammar of the report's tables 8.4 to 8.6, left-factored. A Newline follows
// the end of a block too, so phrases need not be divided into open and closed ones.

var sets = []syntax.Set{
	{Name: "Connective", Terminals: strings.Fields("and && or ||")},
	{Name: "Operator", Terminals: strings.Fields("+ - * / % << >> < <= > >= == !=")},
	{Name: "Constant", Terminals: strings.Fields("Real String True False")},
}

type program struct {
	Decls []*declaration `parser:"@@ (Newline @@)*"`
}

type declaration struct {
	syntax.Extent
	Class   syntax.Capture `parser:"  'class' @Id"`
	Parent  syntax.Capture `parser:"  ('extends' @Id)?"`
	Members []*member      `parser:"  ':' Newline Indent @@ (Newline @@)* Dedent"`
	Enum    syntax.Capture `parser:"| 'enum' @Id"`
	Labels  []*label       `parser:"  ':' Newline Indent @@ (Newline @@)* Dedent"`
}

type label struct {
	syntax.Extent
	Name  syntax.Capture `parser:"@Id"`
	Value syntax.Capture `parser:"('=' @Integer)?"`
}

type member struct {
	syntax.Extent
	Types  *annotations   `parser:"@@"`
	Name   syntax.Capture `parser:"@Id"`
	Params []*param       `parser:"( '(' (@@ (',' @@)*)? ')'"`
	Body   *block         `parser:"  ':' @@"`
	Init   *expression    `parser:"| '=' @@ )?"`
}

type param struct {
	syntax.Extent
	Type *annotation    `parser:"@@"`
	Name syntax.Capture `parser:"@Id"`
}

type annotations struct {
	syntax.Extent
	List []*annotation `parser:"@@ (',' @@)*"`
}

type annotation struct {
	syntax.Extent
	Inner *annotations `parser:"(Id | '(' @@ ')')"`
	To    *annotation  `parser:"('->' @@)?"`
}

type block struct {
	Statements []*statement `parser:"Newline Indent @@ (Newline @@)* Dedent | @@"`
}

type statement struct {
	syntax.Extent
	Variables []*variable `parser:"  'var' @@ (',' @@)*"`
	If        *guarded    `parser:"| 'if' @@"`
	Else      *block      `parser:"  ((?= Newline? 'else') Newline? 'else' ':' @@)?"`
	While     *guarded    `parser:"| 'while' @@"`
	Value     *expression `parser:"| 'return' @@?"`
	Effect    *expression `parser:"| @@"`
}

type variable struct {
	syntax.Extent
	Init *expression `parser:"Id ('=' @@)?"`
}

type guarded struct {
	Test expression `parser:"@@"`
	Body block      `parser:"':' @@"`
}

type expression struct {
	syntax.Extent
	First operand     `parser:"@@"`
	Rest  []*operand  `parser:"(Operator @@)* (Connective @@ (Operator @@)*)*"`
	Value *expression `parser:"('=' @@)?"`
}

type operand struct {
	syntax.Extent
	Inner    *expression `parser:"( Id | Integer | Constant | (?! ParamsOpen) '(' @@ ')' )"`
	Suffixes []*suffix   `parser:"  @@*"`
	Negated  *operand    `parser:"| '-' @@"`
	Denied   []*operand  `parser:"| ('not' | '!') @@ (Operator @@)*"`
	Function *function   `parser:"| @@"`
}

type function struct {
	Params []*param    `parser:"ParamsOpen (@@ (',' @@)*)? ')'"`
	Result *annotation `parser:"'->' @@"`
	Body   *block      `parser:"':' @@"`
}

type suffix struct {
	syntax.Extent
	Args []*expression `parser:"'.' Id | '(' (@@ (',' @@)*)? ')'"`
}

// The levels of the forms that are not binary operators.
const (
	openLevel   = 0 // assignment and anonymous functions, which take in everything to their right
	notLevel    = 3
	minusLevel  = 9
	suffixLevel = 10
)

// precedence follows the order of table 8.5.
var precedence = syntax.Precedence{
	"or": 1, "||": 1,
	"and": 2, "&&": 2,
	"==": 4, "!=": 4,
	"<": 5, "<=": 5, ">": 5, ">=": 5,
	"<<": 6, ">>": 6,
	"+": 7, "-": 7,
	"*": 8, "/": 8, "%": 8,
}

package cool

import "github.com/sem-lang/sem/syntax"

// The grammar of the manual's figure 1, left-factored. The forms that reach as
// far right as they can (assignment, let and not) end in a whole expression.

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
	Name      syntax.Capture `parser:"@Id"`
	Method    *method        `parser:"( @@"`
	Attribute *declaration   `parser:"| @@ )"`
}

type method struct {
	Formals []*formal      `parser:"'(' (@@ (',' @@)*)? ')'"`
	Result  syntax.Capture `parser:"':' @Type"`
	Body    *expression    `parser:"'{' @@ '}'"`
}

type formal struct {
	Name syntax.Capture `parser:"@Id"`
	Type syntax.Capture `parser:"':' @Type"`
}

type declaration struct {
	Type syntax.Capture `parser:"':' @Type"`
	Init *expression    `parser:"('<-' @@)?"`
}

type expression struct {
	Left       *arithmetic `parser:"@@"`
	Comparison *comparison `parser:"@@?"`
}

type comparison struct {
	Operator syntax.Capture `parser:"@('<' | '<=' | '=')"`
	Right    *arithmetic    `parser:"@@ (?! '<' | '<=' | '=')"`
}

type arithmetic struct {
	syntax.Extent
	First *operand     `parser:"@@"`
	Rest  []*operation `parser:"@@*"`
}

type operation struct {
	Operator syntax.Capture `parser:"@('+' | '-' | '*' | '/')"`
	Operand  *operand       `parser:"@@"`
}

type operand struct {
	syntax.Extent
	Assignment *assignment `parser:"  (?= Id '<-') @@"`
	Primary    *primary    `parser:"| @@"`
	Dispatches []*dispatch `parser:"  @@*"`
	Prefix     string      `parser:"| @('~' | 'isvoid')"`
	Operand    *operand    `parser:"  @@"`
	Not        *expression `parser:"| 'not' @@"`
	Let        *let        `parser:"| @@"`
}

type assignment struct {
	Name  syntax.Capture `parser:"@Id"`
	Value *expression    `parser:"'<-' @@"`
}

type let struct {
	Bindings []*binding  `parser:"'let' @@ (',' @@)*"`
	Body     *expression `parser:"'in' @@"`
}

type binding struct {
	syntax.Extent
	Name        syntax.Capture `parser:"@Id"`
	Declaration *declaration   `parser:"@@"`
}

type dispatch struct {
	syntax.Extent
	Static    syntax.Capture `parser:"('@' @Type)?"`
	Method    syntax.Capture `parser:"'.' @Id"`
	Arguments *arguments     `parser:"@@"`
}

type arguments struct {
	List []*expression `parser:"'(' (@@ (',' @@)*)? ')'"`
}

type primary struct {
	syntax.Extent
	Name      syntax.Capture `parser:"  @Id"`
	Arguments *arguments     `parser:"  @@?"`
	Constant  syntax.Capture `parser:"| @(Integer | String | 'true' | 'false')"`
	Inner     *expression    `parser:"| '(' @@ ')'"`
	Block     []*expression  `parser:"| '{' (@@ ';')+ '}'"`
	New       syntax.Capture `parser:"| 'new' @Type"`
	If        []*expression  `parser:"| 'if' @@ 'then' @@ 'else' @@ 'fi'"`
	While     []*expression  `parser:"| 'while' @@ 'loop' @@ 'pool'"`
	Subject   *expression    `parser:"| 'case' @@ 'of'"`
	Branches  []*branch      `parser:"  (@@ ';')+ 'esac'"`
}

type branch struct {
	syntax.Extent
	Formal *formal     `parser:"@@"`
	Body   *expression `parser:"'=>' @@"`
}

// precedence orders the binary operators (11.1).
var precedence = syntax.Precedence{"<": 1, "<=": 1, "=": 1, "+": 2, "-": 2, "*": 3, "/": 3}

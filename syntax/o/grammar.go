package o

import "github.com/sem-lang/sem/syntax"

// The grammar of the thesis's listing 3.12, which is LL(1) as it stands.

type program struct {
	syntax.Extent
	Classes    []*class     `parser:"('USING' '[' @@*"`
	Procedures []*procedure `parser:"@@* ']')?"`
	Main       *command     `parser:"'DO' @@"`
}

type class struct {
	syntax.Extent
	Name       syntax.Capture `parser:"'CLASS' @ClassName"`
	Parameters *parameters    `parser:"@@"`
	Parent     syntax.Capture `parser:"('SUBCLASSOF' @ClassName)?"`
	Fields     []*declaration `parser:"('FIELDS' @@+)?"`
	Init       *command       `parser:"'INIT' @@"`
	Methods    []*method      `parser:"('[' @@+ ']')?"`
}

type method struct {
	syntax.Extent
	Header *header  `parser:"'METHOD' @@"`
	Body   *command `parser:"@@"`
}

type procedure struct {
	syntax.Extent
	Header *header  `parser:"'PROCEDURE' @@"`
	Body   *command `parser:"@@"`
}

type header struct {
	Name          syntax.Capture `parser:"@Name"`
	Parameters    *parameters    `parser:"@@"`
	Result        *declaration   `parser:"('RETURNS' @@)?"`
	Subprocedures []*procedure   `parser:"('USING' '[' @@+ ']')?"`
}

type parameters struct {
	List []*declaration `parser:"'(' (@@ (',' @@)*)? ')'"`
}

type declaration struct {
	syntax.Extent
	Class syntax.Capture `parser:"('INT' | 'OBJ' @ClassName)"`
	Name  syntax.Capture `parser:"@Name"`
}

type command struct {
	syntax.Extent
	Target      *reference     `parser:"  @@"`
	Value       *expression    `parser:"  ':=' @@"`
	Declaration *declaration   `parser:"| @@"`
	Call        *call          `parser:"| 'CALL' @@"`
	Read        syntax.Capture `parser:"| 'READ' @Name"`
	Block       []*command     `parser:"| '{' @@+ '}'"`
	If          *condition     `parser:"| 'IF' @@"`
	Then        *command       `parser:"  'THEN' @@"`
	While       *condition     `parser:"| 'WHILE' @@"`
	Do          *command       `parser:"  'DO' @@"`
	Integer     *expression    `parser:"| 'PRINTI' @@"`
	String      syntax.Capture `parser:"| 'PRINTS' @String"`
	Line        syntax.Capture `parser:"| 'PRINTLNS' @String | 'ERROR'"`
}

type condition struct {
	syntax.Extent
	Not      *condition  `parser:"  'NOT' @@"`
	Left     *expression `parser:"| @@"`
	Relation string      `parser:"  @('=' | '<' | '>')"`
	Right    *expression `parser:"  @@"`
}

type expression struct {
	syntax.Extent
	Sign  string      `parser:"@('+' | '-')?"`
	First *term       `parser:"@@"`
	Rest  []*addition `parser:"@@*"`
}

type addition struct {
	syntax.Extent
	Operator string `parser:"@('+' | '-')"`
	Term     *term  `parser:"@@"`
}

type term struct {
	syntax.Extent
	First *factor           `parser:"@@"`
	Rest  []*multiplication `parser:"@@*"`
}

type multiplication struct {
	syntax.Extent
	Operator string  `parser:"@('*' | '/')"`
	Factor   *factor `parser:"@@"`
}

type factor struct {
	syntax.Extent
	Call      *call          `parser:"  @@"`
	Integer   string         `parser:"| @Integer"`
	Class     syntax.Capture `parser:"| @ClassName"`
	Arguments *arguments     `parser:"  @@"`
	Inner     *expression    `parser:"| '(' @@ ')'"`
}

type call struct {
	syntax.Extent
	Reference *reference `parser:"@@"`
	Arguments *arguments `parser:"@@?"`
}

type reference struct {
	Name   syntax.Capture `parser:"@Name"`
	Member syntax.Capture `parser:"('.' @Name)?"`
}

type arguments struct {
	List []*expression `parser:"'(' (@@ (',' @@)*)? ')'"`
}

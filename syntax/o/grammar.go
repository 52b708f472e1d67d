package o

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// The grammar of the thesis's listing 3.12, which is LL(1) as it stands.

var sets = []syntax.Set{
	{Name: "Relation", Terminals: strings.Fields("= < >")},
	{Name: "Sign", Terminals: strings.Fields("+ -")},
	{Name: "Multiplier", Terminals: strings.Fields("* /")},
}

type program struct {
	syntax.Extent
	Classes    []*class     `parser:"('USING' '[' @@*"`
	Procedures []*procedure `parser:"@@* ']')?"`
	Main       *command     `parser:"'DO' @@"`
}

type class struct {
	syntax.Extent
	Name       syntax.Capture `parser:"'CLASS' @ClassName"`
	Parameters parameters     `parser:"@@"`
	Parent     syntax.Capture `parser:"('SUBCLASSOF' @ClassName)?"`
	Fields     []*declaration `parser:"('FIELDS' @@+)?"`
	Init       *command       `parser:"'INIT' @@"`
	Methods    []*method      `parser:"('[' @@+ ']')?"`
}

type method struct {
	syntax.Extent
	Header header  `parser:"'METHOD' @@"`
	Body   command `parser:"@@"`
}

type procedure struct {
	syntax.Extent
	Header header  `parser:"'PROCEDURE' @@"`
	Body   command `parser:"@@"`
}

type header struct {
	Name          syntax.Capture `parser:"@Name"`
	Parameters    parameters     `parser:"@@"`
	Result        *declaration   `parser:"('RETURNS' @@)?"`
	Subprocedures []*procedure   `parser:"('USING' '[' @@+ ']')?"`
}

type parameters struct {
	List []*declaration `parser:"'(' (@@ (',' @@)*)? ')'"`
}

type declaration struct {
	syntax.Extent
	Class syntax.Capture `parser:"('INT' | 'OBJ' @ClassName) Name"`
}

type command struct {
	reference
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
	Text        syntax.Capture `parser:"| ('PRINTS' | 'PRINTLNS') @String | 'ERROR'"`
}

type condition struct {
	syntax.Extent
	Not   *condition `parser:"  'NOT' @@"`
	Left  expression `parser:"| @@"`
	Right expression `parser:"  Relation @@"`
}

type expression struct {
	Sign string `parser:"@Sign?"`
	term
	Added []*term `parser:"(Sign @@)*"`
}

type term struct {
	syntax.Extent
	First factor    `parser:"@@"`
	Rest  []*factor `parser:"(Multiplier @@)*"`
}

type factor struct {
	call
	Inner *expression `parser:"| Integer | '(' @@ ')'"`
	New   *arguments  `parser:"| ClassName @@"`
}

type call struct {
	reference
	Arguments *arguments `parser:"@@?"`
}

type reference struct {
	syntax.Extent
	Member syntax.Capture `parser:"Name ('.' @Name)?"`
}

type arguments struct {
	List []*expression `parser:"'(' (@@ (',' @@)*)? ')'"`
}

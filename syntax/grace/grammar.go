package grace

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// The specification's grammar, left-factored. What it says by having several forms of
// request and of assignment is checked while the tree is built.

// The sets serve only in guards, which spare the parser from trying what cannot match.
var sets = []syntax.Set{
	{Name: "Declarer", Terminals: strings.Fields(declarers)},
	{Name: "Closer", Terminals: strings.Fields(") ] } . , ; :=")},
}

type statements struct {
	List []*statement `parser:"@@? ((Newline | ';') @@?)*"`
}

type statement struct {
	syntax.Extent
	Expression *expression      `parser:"  (?! Declarer) @@"`
	Assigned   *expression      `parser:"  (':=' @@)?"`
	Constant   *declared        `parser:"| 'def' @@"`
	Value      *expression      `parser:"  ('=' @@)?"`
	Variable   *declared        `parser:"| 'var' @@"`
	Initial    *expression      `parser:"  (':=' @@)?"`
	Method     *method          `parser:"| @@"`
	Result     *expression      `parser:"| 'return' @@?"`
	Type       *typeDeclaration `parser:"| @@"`
	Reuse      *reuse           `parser:"| @@"`
	Nickname   *declared        `parser:"| 'import' String 'as' @@ | 'dialect' String"`
}

type declared struct {
	syntax.Extent
	Type        *typeExpression `parser:"Id (':' @@)?"`
	Annotations []*annotation   `parser:"('is' @@ (',' @@)*)?"`
}

type method struct {
	Signature   signature     `parser:"'once'? ('method' | 'class' | 'trait') @@"`
	Annotations []*annotation `parser:"('is' @@ (',' @@)*)?"`
	Body        *statements   `parser:"('{' @@ '}')?"`
}

type signature struct {
	syntax.Extent
	Generics *generics        `parser:"(Id ':='? | 'prefix'? Operator) ('⟦' @@ '⟧')?"`
	First    []*parameter     `parser:"( '(' @@ (',' @@)* ')'"`
	Rest     []*signaturePart `parser:"  ((?! 'forall' Id) @@)* )?"`
	Forall   *generics        `parser:"('forall' @@)?"`
	Result   *typeExpression  `parser:"( '→' @@"`
	Late     *generics        `parser:"  ('forall' @@)? )?"`
}

type signaturePart struct {
	syntax.Extent
	Parameters []*parameter `parser:"Id '(' @@ (',' @@)* ')'"`
}

type parameter struct {
	syntax.Extent
	Type *typeExpression `parser:"Id (':' @@)?"`
}

type generics struct {
	Parameters []*typeParameter `parser:"@@ (',' @@)*"`
	Where      []*condition     `parser:"('where' @@ (',' @@)*)?"`
}

type typeParameter struct {
	Name syntax.Capture `parser:"@Id"`
}

type condition struct {
	syntax.Extent
	Bound *typeExpression `parser:"Id ('<:' | ':>' | '<*' | '*>') @@"`
}

type annotation struct {
	syntax.Extent
	TypeArguments []*typeExpression `parser:"Id ('⟦' @@ (',' @@)* '⟧')?"`
	First         *arguments        `parser:"( (?! '{') @@"`
	Rest          []*arguments      `parser:"  (Id @@)* )?"`
}

type typeDeclaration struct {
	Name        syntax.Capture  `parser:"'type' @Id"`
	Generics    *generics       `parser:"('⟦' @@ '⟧')?"`
	Annotations []*annotation   `parser:"('is' @@ (',' @@)*)?"`
	Value       *typeExpression `parser:"'=' @@"`
}

type reuse struct {
	Parent    *expression      `parser:"('inherit' | 'use') @@"`
	Modifiers []*reuseModifier `parser:"@@*"`
}

type reuseModifier struct {
	syntax.Extent
	New         *signature    `parser:"  'alias' @@"`
	Annotations []*annotation `parser:"  ('is' @@ (',' @@)*)?"`
	Old         *signature    `parser:"  '=' @@"`
	Excluded    *signature    `parser:"| 'exclude' @@"`
}

type expression struct {
	First         factor           `parser:"@@"`
	TypeArguments []*typeArguments `parser:"(Operator ('⟦' @@ '⟧')?"`
	Rest          []*factor        `parser:" @@)*"`
}

type typeArguments struct {
	syntax.Extent
	List []*typeExpression `parser:"@@ (',' @@)*"`
}

type factor struct {
	syntax.Extent
	Implicit  *application `parser:"( Id ((?! Operator | Closer | Newline) @@)?"`
	Inner     *expression  `parser:"| Numeral | '(' @@ ')'"`
	Delimited *delimited   `parser:"| @@"`
	Other     *otherFactor `parser:"| @@ )"`
	Requests  []*request   `parser:"('.' @@)*"`
}

type otherFactor struct {
	syntax.Extent
	Object        *object           `parser:"  @@"`
	Interface     *interfaceLiteral `parser:"| @@"`
	TypeArguments []*typeExpression `parser:"| 'Unknown' | 'Self' | '...' | Operator ('⟦' @@ (',' @@)* '⟧')?"`
	Operand       *factor           `parser:"  @@"`
}

type request struct {
	syntax.Extent
	Application *application `parser:"Id ((?! Operator | Closer | Newline) @@)?"`
}

// An application is all of a request after its first word.
type application struct {
	syntax.Extent
	TypeArguments []*typeExpression `parser:"('⟦' @@ (',' @@)* '⟧')?"`
	First         *arguments        `parser:"( @@"`
	Rest          []*arguments      `parser:"  (Id @@)* )?"`
}

type arguments struct {
	syntax.Extent
	List      []*expression `parser:"  '(' @@ (',' @@)* ')'"`
	Delimited *delimited    `parser:"| @@"`
}

type delimited struct {
	syntax.Extent
	Parameters []*blockParameter `parser:"  '{' (Parameters @@ (',' @@)* '→')?"`
	Body       *statements       `parser:"  @@ '}'"`
	Atom       syntax.Capture    `parser:"| @(String | 'self' | Numeral | 'true' | 'false')"`
	Elements   []*expression     `parser:"| '[' (@@ (',' @@)*)? ']'"`
	Holes      []*expression     `parser:"| StringHead @@ (StringMiddle @@)* StringTail"`
	Outers     []string          `parser:"| @'outer' ((?= '.' 'outer') '.' @'outer')*"`
}

type blockParameter struct {
	syntax.Extent
	Name      syntax.Capture `parser:"  (?= Id (':' | ',' | '→')) (?! 'true' | 'false') @Id"`
	Pattern   *expression    `parser:"  (':' @@)?"`
	Anonymous *expression    `parser:"| @@"`
}

type object struct {
	syntax.Extent
	Annotations []*annotation `parser:"'object' ('is' @@ (',' @@)*)?"`
	Body        *statements   `parser:"'{' @@ '}'"`
}

type interfaceLiteral struct {
	syntax.Extent
	Signatures []*signature `parser:"'interface' '{' (@@ | '...')? ((Newline | ';') (@@ | '...')?)* '}'"`
}

type typeExpression struct {
	First typeTerm    `parser:"@@"`
	Rest  []*typeTerm `parser:"(Operator @@)*"`
}

type typeTerm struct {
	syntax.Extent
	Implicit  *typeName         `parser:"( @@"`
	Reserved  syntax.Capture    `parser:"| @('Unknown' | 'Self' | 'self' | '...')"`
	Outers    []string          `parser:"| @'outer' ((?= '.' 'outer') '.' @'outer')*"`
	Interface *interfaceLiteral `parser:"| @@"`
	Inner     *typeExpression   `parser:"| '(' @@ ')' )"`
	Requests  []*typeName       `parser:"('.' @@)*"`
}

type typeName struct {
	syntax.Extent
	TypeArguments []*typeExpression `parser:"Id ('⟦' @@ (',' @@)* '⟧')?"`
}

// precedence orders the only operators that may meet without parentheses.
var precedence = syntax.Precedence{"+": 1, "-": 1, "*": 2, "/": 2}

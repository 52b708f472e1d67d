package grace

import "github.com/sem-lang/sem/syntax"

// The specification's grammar, left-factored. What it says by having several forms of
// request and of assignment is checked while the tree is built.

type statements struct {
	List []*statement `parser:"@@? ((Newline | ';') @@?)*"`
}

type statement struct {
	syntax.Extent
	Constant   *declared        `parser:"  'def' @@"`
	Value      *expression      `parser:"  ('=' @@)?"`
	Expression *expression      `parser:"| (?! 'method') @@"`
	Assigned   *expression      `parser:"  (':=' @@)?"`
	Method     *method          `parser:"| @@"`
	Variable   *declared        `parser:"| 'var' @@"`
	Initial    *expression      `parser:"  (':=' @@)?"`
	Return     bool             `parser:"| @'return'"`
	Result     *expression      `parser:"  @@?"`
	Type       *typeDeclaration `parser:"| @@"`
	Reuse      *reuse           `parser:"| @@"`
	Path       syntax.Capture   `parser:"| 'import' @String"`
	Nickname   *declared        `parser:"  'as' @@"`
	Dialect    syntax.Capture   `parser:"| 'dialect' @String"`
}

type declared struct {
	Name        syntax.Capture  `parser:"@Id"`
	Type        *typeExpression `parser:"(':' @@)?"`
	Annotations []*annotation   `parser:"('is' @@ (',' @@)*)?"`
}

type method struct {
	Keywords    []string      `parser:"(@('method' | 'class' | 'trait') | @'once' @('method' | 'class' | 'trait'))"`
	Signature   *signature    `parser:"@@"`
	Annotations []*annotation `parser:"('is' @@ (',' @@)*)?"`
	Braces      bool          `parser:"( @'{'"`
	Body        *statements   `parser:"  @@ '}' )?"`
}

type signature struct {
	syntax.Extent
	Word     syntax.Capture   `parser:"( @Id"`
	Writer   bool             `parser:"  @':='?"`
	Prefix   bool             `parser:"| @'prefix'?"`
	Operator syntax.Capture   `parser:"  @Operator )"`
	Generics *generics        `parser:"('⟦' @@ '⟧')?"`
	First    []*parameter     `parser:"( '(' @@ (',' @@)* ')'"`
	Rest     []*signaturePart `parser:"  ((?! 'forall' Id) @@)* )?"`
	Forall   *generics        `parser:"('forall' @@)?"`
	Result   *typeExpression  `parser:"( '→' @@"`
	Late     *generics        `parser:"  ('forall' @@)? )?"`
}

type signaturePart struct {
	Word       string       `parser:"@Id"`
	Parameters []*parameter `parser:"'(' @@ (',' @@)* ')'"`
}

type parameter struct {
	syntax.Extent
	Name syntax.Capture  `parser:"@Id"`
	Type *typeExpression `parser:"(':' @@)?"`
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
	Name     syntax.Capture  `parser:"@Id"`
	Relation string          `parser:"@('<:' | ':>' | '<*' | '*>')"`
	Bound    *typeExpression `parser:"@@"`
}

type annotation struct {
	syntax.Extent
	Word          string            `parser:"@Id"`
	TypeArguments []*typeExpression `parser:"('⟦' @@ (',' @@)* '⟧')?"`
	First         *arguments        `parser:"( (?! '{') @@"`
	Rest          []*requestPart    `parser:"  @@* )?"`
}

type typeDeclaration struct {
	Name        syntax.Capture  `parser:"'type' @Id"`
	Generics    *generics       `parser:"('⟦' @@ '⟧')?"`
	Annotations []*annotation   `parser:"('is' @@ (',' @@)*)?"`
	Value       *typeExpression `parser:"'=' @@"`
}

type reuse struct {
	Keyword   string           `parser:"@('inherit' | 'use')"`
	Parent    *expression      `parser:"@@"`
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
	syntax.Extent
	First *factor      `parser:"@@"`
	Rest  []*operation `parser:"((?= Operator) @@)*"`
}

type operation struct {
	Operator      syntax.Capture    `parser:"@Operator"`
	TypeArguments []*typeExpression `parser:"('⟦' @@ (',' @@)* '⟧')?"`
	Operand       *factor           `parser:"@@"`
}

type factor struct {
	syntax.Extent
	Implicit  *request          `parser:"( @@"`
	Inner     *expression       `parser:"| '(' @@ ')'"`
	Delimited *delimited        `parser:"| @@"`
	Object    *object           `parser:"| @@"`
	Interface *interfaceLiteral `parser:"| @@"`
	Reserved  syntax.Capture    `parser:"| @('Unknown' | 'Self' | '...') )"`
	Requests  []*request        `parser:"  ('.' @@)*"`
	Prefix    *operation        `parser:"| @@"`
}

type request struct {
	syntax.Extent
	Word          syntax.Capture    `parser:"@Id"`
	TypeArguments []*typeExpression `parser:"('⟦' @@ (',' @@)* '⟧')?"`
	First         *arguments        `parser:"( (?! ')' | '.' | Operator | Newline | ',' | '}') @@"`
	Rest          []*requestPart    `parser:"  ((?= Id) @@)* )?"`
}

type requestPart struct {
	Word      syntax.Capture `parser:"@Id"`
	Arguments *arguments     `parser:"@@"`
}

type arguments struct {
	syntax.Extent
	List      []*expression `parser:"  '(' @@ (',' @@)* ')'"`
	Delimited *delimited    `parser:"| @@"`
}

type delimited struct {
	syntax.Extent
	Atom       syntax.Capture    `parser:"  @(Numeral | String | 'self' | 'true' | 'false')"`
	Brace      bool              `parser:"| @'{'"`
	Parameters []*blockParameter `parser:"  (Parameters @@ (',' @@)* '→')?"`
	Body       *statements       `parser:"  @@ '}'"`
	Elements   []*expression     `parser:"| '[' (@@ (',' @@)*)? ']'"`
	Head       syntax.Capture    `parser:"| @StringHead"`
	Holes      []*expression     `parser:"  @@ (StringMiddle @@)* StringTail"`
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
	First *typeTerm        `parser:"@@"`
	Rest  []*typeOperation `parser:"@@*"`
}

type typeOperation struct {
	Operator syntax.Capture `parser:"@Operator"`
	Operand  *typeTerm      `parser:"@@"`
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
	Word          syntax.Capture    `parser:"@Id"`
	TypeArguments []*typeExpression `parser:"('⟦' @@ (',' @@)* '⟧')?"`
}

// precedence orders the only operators that may meet without parentheses.
var precedence = syntax.Precedence{"+": 1, "-": 1, "*": 2, "/": 2}

// Package o reads and prints O, as sections 3.1 and 3.6 of its thesis define it.
//
// The tree has the thesis's three layers of expression, term and factor, since its typing rules are stated on them.
package o

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// This is the variable that holds the receiver of a method, or the new object of an initialiser. It is no keyword.
const This = "this"

// A Program is [USING [ Classes Procedures ]] DO Main.
type Program struct {
	source.Span
	Classes    []*Class
	Procedures []*Procedure
	Main       Command
}

// A Class is CLASS Name(Parameters) [SUBCLASSOF Parent] [FIELDS Fields] INIT Init [[ Methods ]].
type Class struct {
	source.Span
	Name       syntax.Name
	Parameters []*Declaration
	Parent     *syntax.Name
	Fields     []*Declaration
	Init       Command
	Methods    []*Procedure
}

// A Procedure is PROCEDURE or METHOD, then Name(Parameters) [RETURNS Result] [USING [ Subprocedures ]] Body.
type Procedure struct {
	source.Span
	Name          syntax.Name
	Parameters    []*Declaration
	Result        *Declaration
	Subprocedures []*Procedure
	Body          Command
}

// A Command is an instruction.
type Command interface {
	syntax.Node
	command()
}

type (
	// A Declaration is INT Name, or OBJ Class Name. It declares a variable, a parameter or a field.
	Declaration struct {
		source.Span
		Class *syntax.Name
		Name  syntax.Name
	}

	// An Assign is Target := Value.
	Assign struct {
		source.Span
		Target Reference
		Value  *Expression
	}

	// A CallCommand is CALL Call.
	CallCommand struct {
		source.Span
		Call Call
	}

	// A Read is READ Target.
	Read struct {
		source.Span
		Target *Var
	}

	// A Block is { Body }.
	Block struct {
		source.Span
		Body []Command
	}

	// An If is IF Test THEN Body.
	If struct {
		source.Span
		Test Condition
		Body Command
	}

	// A While is WHILE Test DO Body.
	While struct {
		source.Span
		Test Condition
		Body Command
	}

	// A PrintInteger is PRINTI Value.
	PrintInteger struct {
		source.Span
		Value *Expression
	}

	// A PrintString is PRINTS "Text", or PRINTLNS "Text" if it adds a newline.
	PrintString struct {
		source.Span
		Text    string
		Newline bool
	}

	// An Error is ERROR.
	Error struct{ source.Span }
)

// A Condition is a *Comparison or a *Not.
type Condition interface {
	syntax.Node
	condition()
}

type (
	// A Comparison is Left Relation Right, with =, < or >.
	Comparison struct {
		source.Span
		Relation    string
		Left, Right *Expression
	}

	// A Not is NOT Operand.
	Not struct {
		source.Span
		Operand Condition
	}
)

type (
	// An Expression is [Sign] First Rest. The sign, + or -, covers the whole first term.
	Expression struct {
		source.Span
		Sign  string
		First *Term
		Rest  []*Addition
	}

	// An Addition is + or - before a further term.
	Addition struct {
		source.Span
		Operator string
		Term     *Term
	}

	// A Term is First Rest.
	Term struct {
		source.Span
		First Factor
		Rest  []*Multiplication
	}

	// A Multiplication is * or / before a further factor.
	Multiplication struct {
		source.Span
		Operator string
		Factor   Factor
	}
)

// A Factor is a Call, a *New, an *Integer or a *Group.
type Factor interface {
	syntax.Node
	factor()
}

// A Call is a Reference, a *ProcedureCall or a *MethodCall: the thesis counts reading a variable as a call.
type Call interface {
	Factor
	call()
}

// A Reference is a *Var or a *Field.
type Reference interface {
	Call
	reference()
}

type (
	// A Var is a variable's name.
	Var struct {
		source.Span
		Name string
	}

	// A Field is Object.Name.
	Field struct {
		source.Span
		Object *Var
		Name   syntax.Name
	}

	// A ProcedureCall is Name(Arguments).
	ProcedureCall struct {
		source.Span
		Name      syntax.Name
		Arguments []*Expression
	}

	// A MethodCall is Receiver.Name(Arguments).
	MethodCall struct {
		source.Span
		Receiver  *Var
		Name      syntax.Name
		Arguments []*Expression
	}

	// A New is Class(Arguments).
	New struct {
		source.Span
		Class     syntax.Name
		Arguments []*Expression
	}

	// An Integer is a constant, as it was written.
	Integer struct {
		source.Span
		Digits string
	}

	// A Group is (Inner).
	Group struct {
		source.Span
		Inner *Expression
	}
)

// Type spells the declared type.
func (d *Declaration) Type() string {
	if d.Class == nil {
		return "INT"
	}
	return "OBJ " + d.Class.Text
}

func (*Declaration) command()  {}
func (*Assign) command()       {}
func (*CallCommand) command()  {}
func (*Read) command()         {}
func (*Block) command()        {}
func (*If) command()           {}
func (*While) command()        {}
func (*PrintInteger) command() {}
func (*PrintString) command()  {}
func (*Error) command()        {}

func (*Comparison) condition() {}
func (*Not) condition()        {}

func (*Var) factor()           {}
func (*Field) factor()         {}
func (*ProcedureCall) factor() {}
func (*MethodCall) factor()    {}
func (*New) factor()           {}
func (*Integer) factor()       {}
func (*Group) factor()         {}

func (*Var) call()           {}
func (*Field) call()         {}
func (*ProcedureCall) call() {}
func (*MethodCall) call()    {}

func (*Var) reference()   {}
func (*Field) reference() {}

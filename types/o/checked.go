package o

import (
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/types"
)

// Checked is a well-typed program, with what each of its names stands for.
type Checked struct {
	Program    *ast.Program
	Hierarchy  *types.Hierarchy
	Classes    map[string]*Class
	Procedures []*Routine // those of the program's own USING list

	// Variables resolves each *ast.Var, and each *ast.Declaration that is a command.
	Variables map[syntax.Node]*Variable
	Fields    map[*ast.Field]*Field
	// Callees has the overload chosen for each *ast.ProcedureCall, *ast.MethodCall and *ast.New.
	// For a method, that is the one which the receiver's declared class has.
	Callees map[syntax.Node]*Routine
}

// A Class is an entry of the class table. It lists its own members only, in the order written.
type Class struct {
	*types.Class
	Declaration *ast.Class
	Fields      []*Field
	Init        *Routine
	Methods     []*Routine
}

// A Field is a slot in the objects of its owner and of that class's heirs.
type Field struct {
	Name  string
	Type  Type
	Owner *types.Class
	// Hides says that the owner also inherits a field of this name, which stays a slot of its own.
	Hides bool
}

// A Variable is what one declaration makes.
type Variable struct {
	Name string
	Type Type
	// Shadows counts the variables of this name that were in scope at the declaration.
	Shadows int
}

func (x *Variable) String() string { return x.Type.String() }

// A Routine is a procedure, a method or an initialiser.
type Routine struct {
	Name string // as a call stack shows it: f, C.m or INIT_C
	// Signature is the bare name with the parameter types, as in m(INT, OBJ C).
	// A method shares it with those that it overrides.
	Signature string
	Overrides *Routine

	// The variables that the body starts with, declared in this order.
	Receiver   *Variable // only in a method
	Parameters []*Variable
	Result     *Variable // the return parameter, if any; in an initialiser, this

	Subprocedures []*Routine
	Body          ast.Command
	// Yields is the variable whose last value is the result.
	// It is Result, unless the whole body declares that name again.
	Yields *Variable

	declaration *ast.Procedure // nil for an initialiser
}

func (r *Routine) parameterTypes() []Type {
	return syntax.Map(r.Parameters, func(x *Variable) Type { return x.Type })
}

func (r *Routine) resultType() Type {
	switch {
	case r == nil:
		return unknown
	case r.Result == nil:
		return nothing
	}
	return r.Result.Type
}

package o

import (
	"fmt"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

func (c *checker) call(call ast.Call) Type {
	switch e := call.(type) {
	case *ast.Var:
		return c.variable(e)
	case *ast.Field:
		return c.fieldReference(e)
	case *ast.ProcedureCall:
		return c.procedureCall(e)
	case *ast.MethodCall:
		return c.methodCall(e)
	}
	panic(fmt.Sprintf("no typing rule for %T", call))
}

var call1Rule = spec.Declare("o/type/CALL1", `
	x :: τ ∈ Γ
	---
	Γ ⊢ x :: Just τ

	A variable has the type of its latest declaration in scope.
	See: O thesis 7.2.1`)

func (c *checker) variable(e *ast.Var) Type { return conclude(c.Apply(call1Rule, e), c.lookup(e)) }

var call2Rule = spec.Declare("o/type/CALL2", `
	o :: OBJ C ∈ Γ    f :: τ ∈ fields(C)
	---
	Γ ⊢ o.f :: Just τ

	The declared class of the variable decides which field is meant.
	See: O thesis 7.2.1`)

func (c *checker) fieldReference(e *ast.Field) Type {
	return conclude(c.Apply(call2Rule, e), c.lookupField(e))
}

// lookupField finds o.f :: τ in Γ.
func (c *checker) lookupField(e *ast.Field) Type {
	class := c.lookupObject(e.Object, "fields")
	if class == nil {
		return unknown
	}
	if field, _ := c.fields.Lookup(class, e.Name.Text); field != nil {
		c.Fields[e] = field
		return field.Type
	}
	if !class.Broken {
		hint := c.Suggest(e.Name.Text, c.fields.Names(class))
		if _, owner := c.methodOverloads.Lookup(class, e.Name.Text); owner != nil {
			hint = "; to call the method, write " + e.Name.Text + "(…)"
		}
		c.Fail(e.Name, "%s has no field named %s%s", class.Name, e.Name, hint)
	}
	return unknown
}

// lookupObject finds o :: OBJ C in Γ. It returns nil after an error.
func (c *checker) lookupObject(o *ast.Var, members string) *types.Class {
	t := c.lookup(o)
	c.Require(t != integer, o, "%s is an INT, which has no %s", o.Name, members)
	return t.Class
}

var call3Rule = spec.Declare("o/type/CALL3", `
	Γ ⊢ eᵢ :: Just σᵢ    (π₁, …, πₙ) = min(M(Γ, p(σ₁, …, σₙ)))    p(π₁, …, πₙ) :: τ ∈ Γ
	---
	Γ ⊢ p(e₁, …, eₙ) :: τ

	The matching set M has the parameter types of each visible p that can take the arguments. Its minimum
	is a subtype of every other member in every position. Without one, the call is an error.
	See: O thesis 3.5.2 and 7.2.1`)

func (c *checker) procedureCall(e *ast.ProcedureCall) Type {
	step := c.Apply(call3Rule, e)
	call := invocation{name: e.Name, callee: e.Name.Text, arguments: c.arguments(e.Arguments)}
	if candidates, found := c.procedureOverloads.Lookup(e.Name.Text); found {
		c.Callees[e], _ = c.procedures.Lookup(c.minimum(call, candidates))
	} else {
		c.Fail(e.Name, "there is no procedure named %s%s", e.Name, c.procedureHint(e.Name.Text))
	}
	return conclude(step, c.Callees[e].resultType())
}

func (c *checker) procedureHint(name string) string {
	if c.class != nil {
		if _, owner := c.methodOverloads.Lookup(c.class.Class, name); owner != nil {
			return "; the method is reached only through an object, as in this." + name + "(…)"
		}
	}
	return c.Suggest(name, c.procedureOverloads.Names())
}

// initialiserCall is CALL3 for the procedure INIT_C, which has no overloads.
func (c *checker) initialiserCall(e *ast.New) Type {
	step := c.Apply(call3Rule, source.Implied("INIT_"+source.Phrase(e), e))
	arguments := c.arguments(e.Arguments)
	if c.RequireClass(c.Hierarchy, e.Class) == nil {
		return conclude(step, unknown)
	}
	class := c.Classes[e.Class.Text]
	call := invocation{name: e.Class, callee: class.Init.Name, arguments: arguments}
	c.minimum(call, (*overloads)(nil).with(class.Init))
	c.Callees[e] = class.Init
	return conclude(step, class.Init.resultType())
}

var call4Rule = spec.Declare("o/type/CALL4", `
	o :: OBJ C ∈ Γ    Γ ⊢ eᵢ :: Just σᵢ
	(π₁, …, πₙ) = min(M(Γ, o.m(σ₁, …, σₙ)))    m(π₁, …, πₙ) :: τ ∈ methods(C)
	---
	Γ ⊢ o.m(e₁, …, eₙ) :: τ

	The matching set is drawn from the methods of the variable's declared class, own and inherited alike.
	See: O thesis 3.5.2 and 7.2.1`)

func (c *checker) methodCall(e *ast.MethodCall) Type {
	step := c.Apply(call4Rule, e)
	class := c.lookupObject(e.Receiver, "methods")
	arguments := c.arguments(e.Arguments)
	if class == nil {
		return conclude(step, unknown)
	}
	callee := e.Receiver.Name + "." + e.Name.Text
	call := invocation{name: e.Name, callee: callee, arguments: arguments, incomplete: class.Broken}
	if candidates, _ := c.methodOverloads.Lookup(class, e.Name.Text); candidates != nil {
		c.Callees[e], _ = c.methods.Lookup(class, c.minimum(call, candidates))
	} else if !class.Broken {
		hint := c.Suggest(e.Name.Text, c.methodOverloads.Names(class))
		c.Fail(e.Name, "%s has no method named %s%s", class.Name, e.Name, hint)
	}
	return conclude(step, c.Callees[e].resultType())
}

// arguments is the premises Γ ⊢ eᵢ :: Just σᵢ.
func (c *checker) arguments(list []*ast.Expression) []Type {
	return syntax.Map(list, func(e *ast.Expression) Type {
		if t := c.expression(e); c.Require(t != nothing, e, noValue) {
			return t
		}
		return unknown
	})
}

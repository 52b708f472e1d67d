package groo

import (
	"fmt"
	"maps"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/groo"
)

// expr derives dt, dv ⊢ ⟨e⟩ : T.
func (c *checker) expr(e ast.Expr) Type {
	t := c.derive(e)
	c.Types[e] = t
	return t
}

func (c *checker) derive(expr ast.Expr) Type {
	switch e := expr.(type) {
	case *ast.Binary:
		return c.binaryExpr(e)
	case *ast.Unary:
		return c.unaryExpr(e)
	case *ast.Var, *ast.Attribute:
		return c.varExpr(e)
	case *ast.Assign:
		return c.assignExpr(e)
	case *ast.Call:
		return c.callExpr(e)
	case *ast.Function:
		return c.anonymExpr(e)
	case *ast.Paren:
		return c.parenExpr(e)
	case *ast.Int:
		return c.intLiteral(e)
	case *ast.Float:
		return c.floatLiteral(e)
	case *ast.String:
		return c.stringLiteral(e)
	case *ast.Bool:
		if e.Value {
			return c.trueLiteral(e)
		}
		return c.falseLiteral(e)
	}
	panic(fmt.Sprintf("no typing rule for %T", expr))
}

var varExprRule = spec.Declare("groo/type/VarExpr", `
	dt, dv ⊢ ⟨ve⟩ : (R, T)    Read ∈ R
	---
	dt, dv ⊢ ⟨ve⟩ : T

	Every variable can be read. One that nothing assigns to can have any type, and gets a warning.
	See: groo report, table 6.8`)

func (c *checker) varExpr(e ast.Expr) Type {
	step := c.Apply(varExprRule, e)
	v := c.variable(e)
	if c.neverAssigned(v) {
		c.Warn(e, "%s is never assigned to, so reading it will fail", v.Name)
	}
	return step.Conclude(v.Type)
}

var assignExprRule = spec.Declare("groo/type/AssignExpr", `
	dt, dv ⊢ ⟨ve⟩ : (R, T)    Write ∈ R    dt, dv ⊢ ⟨e⟩ : T′    T′ ≤ T
	---
	dt, dv ⊢ ⟨ve = e⟩ : T

	Variables, parameters and fields can be written. An assignment has the type of its target.
	See: groo report, table 6.8`)

func (c *checker) assignExpr(e *ast.Assign) Type {
	step := c.Apply(assignExprRule, e)
	target := c.variable(e.Target)
	writable := c.Require(target.Writable(), e.Target, "%s is %s, so it is read-only", target.Name, target.Kind)
	assigned := c.expr(e.Value)
	if !writable {
		return step.Conclude(Unknown)
	}
	c.infer(e, target, assigned)
	c.requireConforms(e.Value, assigned, target.Type, "the type of "+target.Name)
	return step.Conclude(target.Type)
}

// variable derives dt, dv ⊢ ⟨ve⟩ : vt.
func (c *checker) variable(ve ast.Expr) (v *Variable) {
	switch e := ve.(type) {
	case *ast.Var:
		v = c.varAccess(e)
	case *ast.Attribute:
		v = c.varAttAccess(e)
	}
	c.Uses[ve], c.Types[ve] = v, v.Type
	return v
}

var varAccessRule = spec.Declare("groo/type/VarAccess", `
	dv(id) = vt
	---
	dt, dv ⊢ ⟨id⟩ : vt

	A name is a variable or parameter, or else a member, or else a class, an enum or a library function.
	See: groo report, table 6.10`)

func (c *checker) varAccess(e *ast.Var) *Variable {
	step := c.Apply(varAccessRule, e)
	v := c.lookup(e.Name)
	if v == nil {
		v = unknownVariable(e.Name)
		if !c.class.Broken { // A missing ancestor might have declared it.
			c.Fail(e, "nothing named %s is in scope%s", e.Name, c.suggestVariable(e.Name))
		}
	}
	step.Conclude(v.variableType())
	return v
}

// varAttAccess takes the first premise of the next two rules. The object's type then says which of them applies.
func (c *checker) varAttAccess(e *ast.Attribute) *Variable {
	step := c.Apply(varAttAccess1Rule, e)
	var v *Variable
	switch t := c.expr(e.Object).(type) {
	case Class:
		v = c.memberOf(t, e)
	case *Enum:
		step.As(varAttAccess2Rule)
		v = c.labelOf(t, e)
	default:
		c.Require(t == Unknown, e.Name, "only an object or an enum has members, and this has the type %s", t)
	}
	if v == nil {
		v = unknownVariable(e.Name.Text)
	}
	step.Conclude(v.variableType())
	return v
}

var varAttAccess1Rule = spec.Declare("groo/type/VarAttAccess1", `
	dt, dv ⊢ ⟨e⟩ : (id′, members)    dv_m(members, dt, {})(id) = vt
	---
	dt, dv ⊢ ⟨e.id⟩ : vt

	The name after the dot is a member of the object's static class, and nothing else.
	See: groo report, table 6.10`)

func (c *checker) memberOf(class Class, e *ast.Attribute) *Variable {
	v := c.Member(class.Class, e.Name.Text)
	if v == nil && !class.Broken {
		c.Fail(e.Name, "%s has no member named %s%s",
			class, e.Name, c.Suggest(e.Name.Text, c.members.Names(class.Class)))
	}
	return v
}

var varAttAccess2Rule = spec.Declare("groo/type/VarAttAccess2", `
	dt, dv ⊢ ⟨e⟩ : (id′, labels)    id ∈ D(dv_l(labels))
	---
	dt, dv ⊢ ⟨e.id⟩ : ({Read}, int)

	A label is a read-only int.
	See: groo report, table 6.10`)

func (c *checker) labelOf(enum *Enum, e *ast.Attribute) *Variable {
	v := enum.Labels[e.Name.Text]
	if v == nil {
		c.Fail(e.Name, "%s has no label named %s%s", enum, e.Name, c.Suggest(e.Name.Text, maps.Keys(enum.Labels)))
	}
	return v
}

var parenExprRule = spec.Declare("groo/type/ParenExpr", `
	dt, dv ⊢ ⟨e⟩ : T
	---
	dt, dv ⊢ ⟨(e)⟩ : T

	Parentheses only group.
	See: groo report, table 6.9`)

func (c *checker) parenExpr(e *ast.Paren) Type {
	step := c.Apply(parenExprRule, e)
	return step.Conclude(c.expr(e.Inner))
}

var numLiteral1Rule = spec.Declare("groo/type/NumLiteral-1", `
	N⟦n⟧ ∈ set(int)
	---
	dt, dv ⊢ ⟨n⟩ : int

	A numeral of any size is an int.
	See: groo report, table 6.9`)

func (c *checker) intLiteral(e *ast.Int) Type { return c.Apply(numLiteral1Rule, e).Conclude(Int) }

var numLiteral2Rule = spec.Declare("groo/type/NumLiteral-2", `
	N⟦n⟧ ∈ set(float)
	---
	dt, dv ⊢ ⟨n⟩ : float

	A numeral with a point is a float, even if it is whole.
	See: groo report, table 6.9`)

func (c *checker) floatLiteral(e *ast.Float) Type { return c.Apply(numLiteral2Rule, e).Conclude(Float) }

var stringLiteralRule = spec.Declare("groo/type/StringLiteral", `
	---
	dt, dv ⊢ ⟨"s"⟩ : string

	Text in double quotes is a string.`)

func (c *checker) stringLiteral(e *ast.String) Type {
	return c.Apply(stringLiteralRule, e).Conclude(String)
}

var trueLiteralRule = spec.Declare("groo/type/TrueLiteral", `
	---
	dt, dv ⊢ ⟨True⟩ : bool

	True is a bool.
	See: groo report, table 6.9`)

func (c *checker) trueLiteral(e *ast.Bool) Type { return c.Apply(trueLiteralRule, e).Conclude(Bool) }

var falseLiteralRule = spec.Declare("groo/type/FalseLiteral", `
	---
	dt, dv ⊢ ⟨False⟩ : bool

	False is a bool.
	See: groo report, table 6.9`)

func (c *checker) falseLiteral(e *ast.Bool) Type { return c.Apply(falseLiteralRule, e).Conclude(Bool) }

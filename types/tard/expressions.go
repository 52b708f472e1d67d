package tard

import (
	"fmt"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/tard"
)

// expr derives Γ ⊢ e : T.
func (c *checker) expr(e ast.Expr) ast.Type {
	t := c.derive(e)
	c.Types[e] = t
	return t
}

func (c *checker) derive(expr ast.Expr) ast.Type {
	switch e := expr.(type) {
	case *ast.Int:
		return c.literal(e, ast.IntType)
	case *ast.Bool:
		return c.literal(e, ast.BoolType)
	case *ast.Char:
		return c.literal(e, ast.CharType)
	case *ast.String:
		return c.literal(e, ast.StringType)
	case *ast.Var:
		return c.variable(e)
	case *ast.Assign:
		return c.assign(e)
	case *ast.Block:
		return c.block(e)
	case *ast.Read:
		if len(e.Targets) == 1 {
			return c.readOne(e)
		}
		return c.readMany(e)
	case *ast.Write:
		if len(e.Arguments) == 1 {
			return c.writeOne(e)
		}
		return c.writeMany(e)
	case *ast.If:
		return c.conditional(e)
	case *ast.While:
		return c.loop(e)
	case *ast.Unary:
		return c.unary(e)
	case *ast.Binary:
		return c.binary(e)
	}
	panic(fmt.Sprintf("no typing rule for %T", expr))
}

// expect derives Γ ⊢ e : wanted.
func (c *checker) expect(e ast.Expr, wanted ast.Type, role string) {
	if actual := c.expr(e); !fits(actual, wanted) {
		c.Fail(e, "%s must be %s, not %s%s", role, wanted, actual, c.whyVoid(e))
	}
}

// whyVoid explains the void expressions that look as if they had a value.
func (c *checker) whyVoid(expr ast.Expr) string {
	if c.Types[expr] != ast.VoidType {
		return ""
	}
	switch e := expr.(type) {
	case *ast.If:
		if e.Else.Where().Source() == "" {
			return "; an if with no else is void"
		}
		if then, otherwise := c.Types[e.Then], c.Types[e.Else]; then != otherwise {
			return fmt.Sprintf("; this if is void because its branches are %s and %s", then, otherwise)
		}
	case *ast.Read, *ast.Write:
		return "; a read or write has a value only if it has one argument"
	}
	return ""
}

var literalRule = spec.Declare("tard/type/Literal", `
	---
	Γ ⊢ c : type(c)

	The form of a literal gives its type.
	See: Tard report 4.8`)

func (c *checker) literal(e ast.Expr, t ast.Type) ast.Type {
	return c.Apply(literalRule, e).Conclude(t)
}

var varRule = spec.Declare("tard/type/Var", `
	Γ(x) = T
	---
	Γ ⊢ x : T

	A name means the nearest declaration before it.
	See: Tard report 4.9`)

func (c *checker) variable(e *ast.Var) ast.Type { return c.Apply(varRule, e).Conclude(c.lookup(e)) }

var assignRule = spec.Declare("tard/type/Assign", `
	Γ(x) = T    Γ ⊢ e : T
	---
	Γ ⊢ x = e : T

	Both sides of an assignment have one type, which is the assignment's too.
	See: Tard report 4.9`)

func (c *checker) assign(e *ast.Assign) ast.Type {
	step := c.Apply(assignRule, e)
	declared := c.lookup(e.Target)
	c.expect(e.Value, declared, "a value assigned to "+e.Target.Name)
	return step.Conclude(declared)
}

var blockRule = spec.Declare("tard/type/Block", `
	Γ₀ = open(Γ)    T₀ = void
	Γᵢ₋₁ ⊢ dᵢ ⊣ Γᵢ if sᵢ = dᵢ    Tᵢ = Tᵢ₋₁ if sᵢ = dᵢ
	Γᵢ₋₁ ⊢ eᵢ : Tᵢ if sᵢ = eᵢ    Γᵢ = Γᵢ₋₁ ▷ eᵢ if sᵢ = eᵢ
	---
	Γ ⊢ { s₁; …; sₙ; } : Tₙ

	A block has the type of its last expression, even if declarations follow that.
	See: Tard report 4.3`)

func (c *checker) block(e *ast.Block) ast.Type {
	step := c.Apply(blockRule, e)
	defer c.variables.Close(c.variables.Open())
	last := ast.VoidType
	for _, statement := range e.Statements {
		switch s := statement.(type) {
		case *ast.Declaration:
			c.declaration(s, e)
		case ast.Expr:
			last = c.expr(s)
		}
	}
	if c.inCondition { // This is what makes Γ ▷ e differ from Γ, for each e around the block.
		c.eachDeclared(e, c.lingering.Declare)
	}
	return step.Conclude(last)
}

var readOneRule = spec.Declare("tard/type/Read-One", `
	Γ(x) = T
	---
	Γ ⊢ read(x) : T

	A read of one variable has that variable's type.
	See: Tard report 4.10`)

func (c *checker) readOne(e *ast.Read) ast.Type {
	return c.Apply(readOneRule, e).Conclude(c.lookup(e.Targets[0]))
}

var readManyRule = spec.Declare("tard/type/Read-Many", `
	n > 1    Γ(xᵢ) = Tᵢ
	---
	Γ ⊢ read(x₁, …, xₙ) : void

	A read of several variables has no value.
	See: Tard report 4.10`)

func (c *checker) readMany(e *ast.Read) ast.Type {
	step := c.Apply(readManyRule, e)
	for _, x := range e.Targets {
		c.lookup(x)
	}
	return step.Conclude(ast.VoidType)
}

var writeOneRule = spec.Declare("tard/type/Write-One", `
	Γ ⊢ e : T    T ≠ void
	---
	Γ ⊢ write(e) : T

	A write of one expression has that expression's type.
	See: Tard report 4.10`)

func (c *checker) writeOne(e *ast.Write) ast.Type {
	return c.Apply(writeOneRule, e).Conclude(c.printable(e.Arguments[0]))
}

var writeManyRule = spec.Declare("tard/type/Write-Many", `
	n > 1    Γᵢ₋₁ ⊢ eᵢ : Tᵢ    Tᵢ ≠ void    Γᵢ = Γᵢ₋₁ ▷ eᵢ
	---
	Γ₀ ⊢ write(e₁, …, eₙ) : void

	A write of several expressions has no value.
	See: Tard report 4.10`)

func (c *checker) writeMany(e *ast.Write) ast.Type {
	step := c.Apply(writeManyRule, e)
	for _, argument := range e.Arguments {
		c.printable(argument)
	}
	return step.Conclude(ast.VoidType)
}

// printable derives Γ ⊢ e : T and T ≠ void.
func (c *checker) printable(e ast.Expr) ast.Type {
	t := c.expr(e)
	if t == ast.VoidType {
		c.Fail(e, "a void expression has no value to write%s", c.whyVoid(e))
		return unknown
	}
	return t
}

// conditional takes the premises that the next two rules share. The branches' types then say which of them applies.
func (c *checker) conditional(e *ast.If) ast.Type {
	step := c.Apply(ifRule, e)
	var then, otherwise ast.Type
	c.underCondition(e.Test, "the condition of an if", func() { then, otherwise = c.expr(e.Then), c.expr(e.Else) })
	rule, t := join(then, otherwise)
	step.As(rule)
	return step.Conclude(t)
}

var ifRule = spec.Declare("tard/type/If", `
	cond(Γ) ⊢ e₁ : bool    Γ ⊕ e₁ ⊢ e₂ : T    Γ ⊕ e₁ ⊢ e₃ : T
	---
	Γ ⊢ if (e₁) e₂ else e₃ : T

	Branches of one type give the if that type. They see the variables of the condition.
	See: Tard report 4.11`)

var ifMixedRule = spec.Declare("tard/type/If-Mixed", `
	cond(Γ) ⊢ e₁ : bool    Γ ⊕ e₁ ⊢ e₂ : T₂    Γ ⊕ e₁ ⊢ e₃ : T₃    T₂ ≠ T₃
	---
	Γ ⊢ if (e₁) e₂ else e₃ : void

	Branches of different types are no error, but leave the if without a value.
	See: Tard report 4.11`)

func join(then, otherwise ast.Type) (*spec.Rule, ast.Type) {
	switch {
	case then == unknown || otherwise == unknown:
		return ifRule, unknown
	case then == otherwise:
		return ifRule, then
	}
	return ifMixedRule, ast.VoidType
}

var whileRule = spec.Declare("tard/type/While", `
	cond(Γ) ⊢ e₁ : bool    Γ ⊕ e₁ ⊢ e₂ : T
	---
	Γ ⊢ while (e₁) e₂ : void

	A loop is void, whatever its body. The body sees the variables of the condition.
	See: Tard report 4.12`)

func (c *checker) loop(e *ast.While) ast.Type {
	step := c.Apply(whileRule, e)
	c.underCondition(e.Test, "the condition of a while", func() { c.expr(e.Body) })
	return step.Conclude(ast.VoidType)
}

package o

import (
	"fmt"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/o"
)

// command derives Γ ⊢ c ⊣ Γ′, and leaves Γ′ as the context.
func (c *checker) command(command ast.Command) {
	switch s := command.(type) {
	case *ast.Declaration:
		c.declare(s)
	case *ast.Assign:
		c.assign(s)
	case *ast.CallCommand:
		c.callCommand(s)
	case *ast.Read:
		c.read(s)
	case *ast.Block:
		c.block(s)
	case *ast.If:
		c.conditional(s)
	case *ast.While:
		c.loop(s)
	case *ast.PrintInteger:
		c.printInteger(s)
	case *ast.PrintString:
		c.printString(s)
	case *ast.Error:
		c.errorStop(s)
	default:
		panic(fmt.Sprintf("no typing rule for %T", command))
	}
}

// scoped checks commands in turn, and forgets what they declare.
func (c *checker) scoped(commands ...ast.Command) {
	defer c.variables.Close(c.variables.Open())
	for _, command := range commands {
		c.command(command)
	}
}

var declareRule = spec.Declare("o/type/Declare", `
	τ ∈ Types
	---
	Γ ⊢ τ x ⊣ Γ[x :: τ]

	A declaration shadows any earlier variable of its name, even one of the same block.
	See: O thesis 3.2 and 7.1.5.1`)

func (c *checker) declare(d *ast.Declaration) {
	step := c.Apply(declareRule, d)
	c.Variables[d] = c.newVariable(d)
	c.bind(c.Variables[d])
	step.Done()
}

func (c *checker) assign(s *ast.Assign) {
	switch target := s.Target.(type) {
	case *ast.Var:
		c.assignVariable(s, target)
	case *ast.Field:
		c.assignField(s, target)
	}
}

var assignRule = spec.Declare("o/type/Assign", `
	x :: τ ∈ Γ    Γ ⊢ e :: Just σ    σ <: τ
	---
	Γ ⊢ x := e ⊣ Γ

	A variable takes a value of its own type or of a subtype.
	See: O thesis 7.1.5.1`)

func (c *checker) assignVariable(s *ast.Assign, x *ast.Var) {
	step := c.Apply(assignRule, s)
	declared := c.lookup(x)
	c.requireSubtype(s.Value, c.expression(s.Value), declared, x.Name)
	step.Done()
}

var assignFieldRule = spec.Declare("o/type/Assign-Field", `
	o :: OBJ C ∈ Γ    f :: τ ∈ fields(C)    Γ ⊢ e :: Just σ    σ <: τ
	---
	Γ ⊢ o.f := e ⊣ Γ

	Any code that holds an object may assign to its fields.
	See: O thesis 7.1.5.1`)

func (c *checker) assignField(s *ast.Assign, f *ast.Field) {
	step := c.Apply(assignFieldRule, s)
	declared := c.lookupField(f)
	c.requireSubtype(s.Value, c.expression(s.Value), declared, "the field "+f.Name.Text)
	step.Done()
}

var callRule = spec.Declare("o/type/Call", `
	Γ ⊢ call :: Nothing
	---
	Γ ⊢ CALL call ⊣ Γ

	A value cannot be thrown away.
	See: O thesis 7.1.5.1`)

func (c *checker) callCommand(s *ast.CallCommand) {
	step := c.Apply(callRule, s)
	t := c.call(s.Call)
	c.Require(t.subtypeOf(nothing), s.Call, "CALL takes only a call without a result, but this gives %s", t)
	step.Done()
}

var readRule = spec.Declare("o/type/Read", `
	x :: INT ∈ Γ
	---
	Γ ⊢ READ x ⊣ Γ

	Only integers are read.
	See: O thesis 7.1.5.1`)

func (c *checker) read(s *ast.Read) {
	step := c.Apply(readRule, s)
	c.requireInteger(s.Target, c.lookup(s.Target), "the variable of READ")
	step.Done()
}

var blockRule = spec.Declare("o/type/Block", `
	Γᵢ₋₁ ⊢ cᵢ ⊣ Γᵢ
	---
	Γ₀ ⊢ { c₁ … cₙ } ⊣ Γ₀

	A declaration reaches from where it stands to the end of its block.
	See: O thesis 7.1.5.2`)

func (c *checker) block(s *ast.Block) {
	step := c.Apply(blockRule, s)
	c.scoped(s.Body...)
	step.Done()
}

var ifRule = spec.Declare("o/type/If", `
	Γ ⊢ b :: Just BOOL    Γ ⊢ c ⊣ Γ′
	---
	Γ ⊢ IF b THEN c ⊣ Γ

	What the body declares ends with it.
	See: O thesis 7.1.5.2`)

func (c *checker) conditional(s *ast.If) {
	step := c.Apply(ifRule, s)
	c.condition(s.Test)
	c.scoped(s.Body)
	step.Done()
}

var whileRule = spec.Declare("o/type/While", `
	Γ ⊢ b :: Just BOOL    Γ ⊢ c ⊣ Γ′
	---
	Γ ⊢ WHILE b DO c ⊣ Γ

	What the body declares is seen neither by the condition nor after the loop.
	See: O thesis 7.1.5.2`)

func (c *checker) loop(s *ast.While) {
	step := c.Apply(whileRule, s)
	c.condition(s.Test)
	c.scoped(s.Body)
	step.Done()
}

var printIntegerRule = spec.Declare("o/type/Print-Integer", `
	Γ ⊢ e :: Just INT
	---
	Γ ⊢ PRINTI e ⊣ Γ

	An object has no printed form.
	See: O thesis 7.1.5.1`)

func (c *checker) printInteger(s *ast.PrintInteger) {
	step := c.Apply(printIntegerRule, s)
	c.requireInteger(s.Value, c.expression(s.Value), "the operand of PRINTI")
	step.Done()
}

var printStringRule = spec.Declare("o/type/Print-String", `
	---
	Γ ⊢ print s ⊣ Γ

	A string is no value and has no type. It can only follow print, which is PRINTS or PRINTLNS.
	See: O thesis 7.1.5.1`)

func (c *checker) printString(s *ast.PrintString) { c.Apply(printStringRule, s).Done() }

var errorRule = spec.Declare("o/type/Error", `
	---
	Γ ⊢ ERROR ⊣ Γ

	A program may stop anywhere.
	See: O thesis 7.1.5.1`)

func (c *checker) errorStop(s *ast.Error) { c.Apply(errorRule, s).Done() }

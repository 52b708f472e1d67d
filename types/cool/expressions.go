package cool

import (
	"fmt"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
)

// expr derives O, M, C ⊢ e : T.
func (c *checker) expr(expr ast.Expr) Type {
	switch e := expr.(type) {
	case *ast.Var:
		return c.variable(e)
	case *ast.Assign:
		return c.assign(e)
	case *ast.Bool:
		if e.Value {
			return c.trueConstant(e)
		}
		return c.falseConstant(e)
	case *ast.Int:
		return c.intConstant(e)
	case *ast.String:
		return c.stringConstant(e)
	case *ast.New:
		return c.newObject(e)
	case *ast.Dispatch:
		if e.Static != nil {
			return c.staticDispatch(e)
		}
		return c.dispatch(e)
	case *ast.If:
		return c.conditional(e)
	case *ast.Block:
		return c.sequence(e)
	case *ast.Let:
		if e.Bindings[0].Init != nil {
			return c.letInit(e, e.Bindings[0])
		}
		return c.letNoInit(e, e.Bindings[0])
	case *ast.Case:
		return c.caseOf(e)
	case *ast.While:
		return c.loop(e)
	case *ast.Unary:
		return c.unary(e)
	case *ast.Binary:
		return c.binary(e)
	}
	panic(fmt.Sprintf("no typing rule for %T", expr))
}

var varRule = spec.Declare("cool/type/Var", `
	O(x) = T
	---
	O, M, C ⊢ x : T

	A variable has the type that it was declared with.
	See: Cool manual 12.2`)

func (c *checker) variable(e *ast.Var) Type {
	return c.Apply(varRule, e).Conclude(c.lookup(e.Identifier()))
}

var assignRule = spec.Declare("cool/type/Assign", `
	x ≠ self    O(x) = T    O, M, C ⊢ e : T′    T′ ≤ T
	---
	O, M, C ⊢ x <- e : T′

	An assignment has the type of its right side, which must conform to the variable's.
	See: Cool manual 12.2`)

func (c *checker) assign(e *ast.Assign) Type {
	step := c.Apply(assignRule, e)
	declared := unknown
	if c.Require(e.Name.Text != ast.Self, c.blame(e.Name, e), "self cannot be assigned to") {
		declared = c.lookup(e.Name)
	}
	actual := c.expr(e.Value)
	c.requireConforms(c.blame(e.Value, e), e.Value, actual, declared, "")
	return step.Conclude(actual)
}

var trueRule = spec.Declare("cool/type/True", `
	---
	O, M, C ⊢ true : Bool

	The constant true is a Bool.
	See: Cool manual 12.2`)

func (c *checker) trueConstant(e *ast.Bool) Type { return c.Apply(trueRule, e).Conclude(c.boolean) }

var falseRule = spec.Declare("cool/type/False", `
	---
	O, M, C ⊢ false : Bool

	The constant false is a Bool.
	See: Cool manual 12.2`)

func (c *checker) falseConstant(e *ast.Bool) Type { return c.Apply(falseRule, e).Conclude(c.boolean) }

var intRule = spec.Declare("cool/type/Int", `
	---
	O, M, C ⊢ i : Int

	An integer constant is an Int. One that does not fit 32 bits gets a warning.
	See: Cool manual 12.2`)

func (c *checker) intConstant(e *ast.Int) Type {
	step := c.Apply(intRule, e)
	if value, wrapped := e.Value(); wrapped {
		c.Warn(e, "this constant does not fit 32 bits, and wraps to %d", value)
	}
	return step.Conclude(c.integer)
}

var stringRule = spec.Declare("cool/type/String", `
	---
	O, M, C ⊢ s : String

	A string constant is a String.
	See: Cool manual 12.2`)

func (c *checker) stringConstant(e *ast.String) Type { return c.Apply(stringRule, e).Conclude(c.text) }

var newRule = spec.Declare("cool/type/New", `
	T ∈ Classes ∪ {SELF_TYPE}    T′ = SELF_TYPE_C if T = SELF_TYPE, otherwise T
	---
	O, M, C ⊢ new T : T′

	A new object has the type named, which must exist.
	See: Cool manual 12.2`)

func (c *checker) newObject(e *ast.New) Type { return c.Apply(newRule, e).Conclude(c.resolve(e.Type)) }

var ifRule = spec.Declare("cool/type/If", `
	O, M, C ⊢ e₁ : Bool    O, M, C ⊢ e₂ : T₂    O, M, C ⊢ e₃ : T₃
	---
	O, M, C ⊢ if e₁ then e₂ else e₃ fi : T₂ ⊔ T₃

	A conditional has the least type to which both branches conform.
	See: Cool manual 12.2`)

func (c *checker) conditional(e *ast.If) Type {
	step := c.Apply(ifRule, e)
	c.expect(e, e.Test, c.boolean, "the condition of an if")
	then, otherwise := c.expr(e.Then), c.expr(e.Else)
	c.branchTypes[e.Then], c.branchTypes[e.Else] = then, otherwise
	c.Holds("%s ⊔ %s = %s", then, otherwise, then.join(otherwise))
	return step.Conclude(then.join(otherwise))
}

var sequenceRule = spec.Declare("cool/type/Sequence", `
	O, M, C ⊢ eᵢ : Tᵢ
	---
	O, M, C ⊢ { e₁; …; eₙ; } : Tₙ

	A block has the type of its last expression.
	See: Cool manual 12.2`)

func (c *checker) sequence(e *ast.Block) Type {
	step := c.Apply(sequenceRule, e)
	var last Type
	for i, item := range e.Body {
		last = c.expr(item)
		if i < len(e.Body)-1 {
			c.warnOfLostComparison(item)
		}
	}
	return step.Conclude(last)
}

var letInitRule = spec.Declare("cool/type/Let-Init", `
	T₀ ∈ Classes ∪ {SELF_TYPE}    T₀′ = SELF_TYPE_C if T₀ = SELF_TYPE, otherwise T₀
	O, M, C ⊢ e₁ : T₁    T₁ ≤ T₀′    x ≠ self    O[T₀′/x], M, C ⊢ e₂ : T₂
	---
	O, M, C ⊢ let x : T₀ <- e₁ in e₂ : T₂

	The variable is in scope in the body, but not in its own initialiser.
	See: Cool manual 12.2`)

func (c *checker) letInit(e *ast.Let, x *ast.Binding) Type {
	step := c.Apply(letInitRule, e)
	declared := c.resolve(x.Type)
	c.requireConforms(c.blame(x.Init, e.Written()), x.Init, c.expr(x.Init), declared, "")
	return step.Conclude(c.exprWith(x.Name, declared, e.Body))
}

var letNoInitRule = spec.Declare("cool/type/Let-No-Init", `
	T₀ ∈ Classes ∪ {SELF_TYPE}    T₀′ = SELF_TYPE_C if T₀ = SELF_TYPE, otherwise T₀
	x ≠ self    O[T₀′/x], M, C ⊢ e₁ : T₁
	---
	O, M, C ⊢ let x : T₀ in e₁ : T₁

	A let has the type of its body.
	See: Cool manual 12.2`)

func (c *checker) letNoInit(e *ast.Let, x *ast.Binding) Type {
	step := c.Apply(letNoInitRule, e)
	declared := c.resolve(x.Type)
	return step.Conclude(c.exprWith(x.Name, declared, e.Body))
}

// exprWith derives O[t/x], M, C ⊢ e : T.
func (c *checker) exprWith(x syntax.Name, t Type, e ast.Expr) Type {
	defer c.locals.Close(c.locals.Open())
	c.bind(x, t)
	return c.expr(e)
}

var caseRule = spec.Declare("cool/type/Case", `
	O, M, C ⊢ e₀ : T₀    distinct(T₁, …, Tₙ)    Tᵢ ∈ Classes    xᵢ ≠ self    O[Tᵢ/xᵢ], M, C ⊢ eᵢ : Tᵢ′
	---
	O, M, C ⊢ case e₀ of x₁ : T₁ => e₁; …; xₙ : Tₙ => eₙ; esac : T₁′ ⊔ … ⊔ Tₙ′

	A case has the least type to which all its branches conform.
	See: Cool manual 12.2`)

func (c *checker) caseOf(e *ast.Case) Type {
	step := c.Apply(caseRule, e)
	c.expr(e.Subject)
	var result Type
	seen := map[Type]bool{}
	for i, branch := range e.Branches {
		declared := c.branchClass(branch, seen)
		t := c.exprWith(branch.Name, declared, branch.Body)
		c.branchTypes[branch.Body] = t
		if i == 0 {
			result = t
		}
		result = result.join(t)
	}
	return step.Conclude(result)
}

// branchClass is the premises that Tᵢ is a class, and that no earlier branch has it.
func (c *checker) branchClass(branch *ast.Branch, earlier map[Type]bool) Type {
	named := branch.Type
	if named.Text != ast.SelfType {
		named.Span = c.blame(branch.Type, branch.Name)
	}
	declared := c.resolveClass(named, "the type of a case branch")
	c.Require(!earlier[declared], named, "this case already has a branch for %s", declared)
	earlier[declared] = declared != unknown
	return declared
}

var loopRule = spec.Declare("cool/type/Loop", `
	O, M, C ⊢ e₁ : Bool    O, M, C ⊢ e₂ : T₂
	---
	O, M, C ⊢ while e₁ loop e₂ pool : Object

	A loop has the type Object, whatever its body.
	See: Cool manual 12.2`)

func (c *checker) loop(e *ast.While) Type {
	step := c.Apply(loopRule, e)
	c.expect(e, e.Test, c.boolean, "the condition of a while")
	c.expr(e.Body)
	c.warnOfLostComparison(e.Body)
	return step.Conclude(c.object)
}

package cool

import (
	"cmp"
	"fmt"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

var dispatchRule = spec.Declare("cool/type/Dispatch", `
	O, M, C ⊢ e₀ : T₀    O, M, C ⊢ eᵢ : Tᵢ    T₀′ = C if T₀ = SELF_TYPE_C, otherwise T₀
	M(T₀′, f) = (T₁′, …, Tₙ′, Tₙ₊₁′)    Tᵢ ≤ Tᵢ′    Tₙ₊₁ = T₀ if Tₙ₊₁′ = SELF_TYPE, otherwise Tₙ₊₁′
	---
	O, M, C ⊢ e₀.f(e₁, …, eₙ) : Tₙ₊₁

	The static type of the receiver decides which signature the arguments must fit.
	See: Cool manual 12.2`)

func (c *checker) dispatch(e *ast.Dispatch) Type {
	step := c.Apply(dispatchRule, e)
	receiver := c.expr(e.Receiver)
	arguments := syntax.Map(e.Arguments, c.expr)
	method := c.lookupMethod(receiver, e)
	c.requireArguments(e, arguments, method)
	return step.Conclude(method.resultFor(receiver))
}

var staticDispatchRule = spec.Declare("cool/type/StaticDispatch", `
	O, M, C ⊢ e₀ : T₀    O, M, C ⊢ eᵢ : Tᵢ    T ∈ Classes    T₀ ≤ T
	M(T, f) = (T₁′, …, Tₙ′, Tₙ₊₁′)    Tᵢ ≤ Tᵢ′    Tₙ₊₁ = T₀ if Tₙ₊₁′ = SELF_TYPE, otherwise Tₙ₊₁′
	---
	O, M, C ⊢ e₀@T.f(e₁, …, eₙ) : Tₙ₊₁

	The class after @ supplies the signature, and the receiver must conform to it.
	See: Cool manual 12.2`)

func (c *checker) staticDispatch(e *ast.Dispatch) Type {
	step := c.Apply(staticDispatchRule, e)
	receiver := c.expr(e.Receiver)
	arguments := syntax.Map(e.Arguments, c.expr)
	static := syntax.Name{Span: c.blame(e.Static, e), Text: e.Static.Text}
	named := c.resolveClass(static, "the class of a static dispatch")
	c.requireConforms(static, e.Receiver, receiver, named, ", the class after @")
	method := c.lookupMethod(named, e)
	c.requireArguments(e, arguments, method)
	return step.Conclude(method.resultFor(receiver))
}

// lookupMethod is M(t, f). It returns nil after an error.
func (c *checker) lookupMethod(t Type, e *ast.Dispatch) *signature {
	f := e.Method
	if t == unknown {
		return nil
	}
	method, _ := c.methods.Lookup(t.class, f.Text)
	switch {
	case method != nil:
		c.Holds("M(%s, %s) = %s", t.class.Name, f, method)
	case !t.class.Broken:
		hint := cmp.Or(hintForName(f.Text), c.whyType(e.Receiver), c.Suggest(f.Text, c.methods.Names(t.class)))
		if _, owner := c.methods.Lookup(c.Classes.Class("IO"), f.Text); owner != nil {
			hint = "; only a class that inherits from IO has it"
		}
		c.Fail(f, "%s has no method named %s%s", t.class.Name, f, hint)
	}
	return method
}

// requireArguments is the premise Tᵢ ≤ Tᵢ′, for as many arguments as there are formals.
func (c *checker) requireArguments(e *ast.Dispatch, arguments []Type, method *signature) {
	if method == nil {
		return
	}
	if len(arguments) != len(method.formals) {
		c.Fail(c.blame(e.Method, e), "%s%s takes %s, not %d",
			e.Method, method, source.Count(len(method.formals), "argument"), len(arguments))
		return
	}
	for i, actual := range arguments {
		role := fmt.Sprintf(", the type of parameter %d of %s", i+1, e.Method)
		c.requireConforms(c.blame(e.Arguments[i], e), e.Arguments[i], actual, method.formals[i], role)
	}
}

func (s *signature) resultFor(receiver Type) Type {
	switch {
	case s == nil:
		return unknown
	case s.result.isSelf:
		return receiver
	}
	return s.result
}

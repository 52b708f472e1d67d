package o

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/types"
)

var procedureRule = spec.Declare("o/type/Procedure", `
	Γ₁ = declare(Γ; procedure₁ … procedureₘ)    Γ₁ ⊢ procedureⱼ
	Γ₁[x₁ :: τ₁, …, xₙ :: τₙ][r :: τ] ⊢ c ⊣ Γ′    r :: σ ∈ Γ′    σ <: τ
	---
	Γ ⊢ PROCEDURE p(τ₁ x₁, …, τₙ xₙ) RETURNS τ r USING [ procedure₁ … procedureₘ ] c

	Γ holds no variables here, so neither a procedure nor a subprocedure sees any but its own.
	Only a body without braces that declares r again can make σ differ from τ.
	See: O thesis 3.3 and 7.1.4`)

func (c *checker) procedure(r *Routine) {
	step := c.Apply(procedureRule, r.declaration)
	c.withSubprocedures(r)
	step.Done()
}

// withSubprocedures checks the USING list of a procedure or method, and then its body.
func (c *checker) withSubprocedures(r *Routine) {
	defer c.procedures.Close(c.procedures.Open())
	defer c.procedureOverloads.Close(c.procedureOverloads.Open())
	r.Subprocedures = c.declareProcedures(r.declaration.Subprocedures)
	for _, subprocedure := range r.Subprocedures {
		c.procedure(subprocedure)
	}
	c.body(r)
}

// body checks a routine's command, starting from its own variables alone.
func (c *checker) body(r *Routine) {
	c.Routine = r.Name
	if r.Receiver != nil {
		c.bind(r.Receiver)
	}
	for _, x := range r.Parameters {
		c.bind(x)
	}
	if r.Result != nil {
		c.bind(r.Result)
	}
	c.command(r.Body)
	if r.Result != nil {
		c.result(r)
	}
	c.Routine, c.variables = "", types.Scope[*Variable]{}
}

// result is the premises r :: σ ∈ Γ′ and σ <: τ.
func (c *checker) result(r *Routine) {
	r.Yields, _ = c.variables.Lookup(r.Result.Name)
	c.Require(r.Yields.Type.subtypeOf(r.Result.Type), r.Body,
		"this declaration replaces the result %s, but %s is not a subtype of %s",
		r.Result.Name, r.Yields.Type, r.Result.Type)
}

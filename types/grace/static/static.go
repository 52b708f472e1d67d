// Package static is the gradual, structural type checker of Grace's dialect staticTypes.
//
// It runs after the rules for names and composition, on a program that has passed them, and changes nothing that the
// program does. Its judgements are:
//
//	Γ ⊢ s : τ         the statement s has the type τ
//	Γ ⊢ s : τ <: υ    it has the type τ, which conforms to the type υ that its place needs
//	Γ ⊢ T denotes τ   the annotation T is well formed, and stands for τ
//	H ⊢ τ <: υ        τ conforms to υ, if the pairs in H do
//
// Nothing is inferred. A name has the type of its annotation, or else Unknown, so each signature is worked out from its
// text when it is first needed, and the rules then visit each phrase once. What the checker cannot know is Unknown too.
//
// Terms:
//
//   - A site is the text that a type comes from: a type declaration, an interface literal, an object constructor or a
//     type parameter. A type is a site, with a type for each type parameter that is in scope there (type.go).
//   - The members of a type are the alternatives of the variant that it stands for. None has no members, and most types
//     have one. The components of a type are those that it is made of by naming and by & (structure.go).
//   - A placeholder stands in a signature for Self or for one of the method's own type parameters, until a request or
//     a comparison supplies it (signature.go).
//   - A stranger is a new type variable, which stands for any type argument while two generic methods are compared.
//   - The interior of an object is its type as its own code sees it, with the confidential attributes.
//
// A universe makes the types and answers questions about them, and reports nothing. A prover decides conformance in a
// universe (prover.go, with its rules in conformance.go). The checker applies the other rules, and reports.
//
// The standard dialect's signatures are written in Grace, in the library's class signatures (library.go).
package static

import (
	"slices"

	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	names "github.com/sem-lang/sem/types/grace"
)

type checker struct {
	*universe
	types.Judge[*Type]
	prover *prover

	object *names.Object // the innermost
	method *ast.Method   // the innermost, or nil
}

// Check applies the type rules to those modules of a program that are in the dialect staticTypes.
// Of any other module it reads only the annotations.
func Check(program *names.Checked, watchers types.Watchers) source.Diagnostics {
	if !slices.ContainsFunc(program.Modules, asksForTypes) {
		return nil
	}
	c := &checker{universe: newUniverse(program)}
	c.Watchers, c.prover = watchers, newProver(c.universe)
	for _, m := range program.Modules {
		if asksForTypes(m) {
			c.module(m)
		}
	}
	return c.Diagnostics
}

func asksForTypes(m *names.Module) bool { return m.HasLibraryDialect("staticTypes") }

func (c *checker) statement(statement ast.Statement) *Type {
	switch s := statement.(type) {
	case *ast.Variable:
		return c.variable(s)
	case *ast.Method:
		return c.methodDeclaration(s)
	case *ast.TypeDeclaration:
		return c.typeDeclaration(s)
	case *ast.Import:
		return c.importStatement(s)
	case *ast.Reuse:
		return c.reuse(s)
	case *ast.Return:
		return c.returnStatement(s)
	case *ast.Request:
		return c.request(s)
	case *ast.Object:
		return c.objectConstructor(s)
	case *ast.Block:
		return c.block(s)
	case *ast.Sequence:
		return c.sequence(s)
	case *ast.Self, *ast.Outer:
		return c.self(s.(ast.Expr))
	case *ast.Interface, *ast.SelfType, *ast.Unknown:
		return c.typeExpression(s.(ast.Expr))
	case *ast.Ellipsis:
		return c.unfinished(s)
	}
	return c.literal(statement)
}

// statements gives the type of the last statement, or Done if there are none.
func (c *checker) statements(body []ast.Statement) *Type {
	last := c.standard("Done")
	for _, s := range body {
		last = c.statement(s)
	}
	return last
}

package static

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	names "github.com/sem-lang/sem/types/grace"
)

// An index is what one pass over the text has found. A name is known by its place.
type index struct {
	sites          map[source.Located]*site // of type declarations and interface literals
	objectSites    map[*names.Object]*site
	typeParameters map[source.Span]*Type
	parameters     map[source.Span]parameter
}

// A parameter's annotation is read as a type or as a pattern, according to what it belongs to.
type parameter struct {
	annotation ast.Expr
	belongsTo  routineKind
}

type routineKind int

const (
	aMethod routineKind = iota
	aBlock
	aHandler
)

// enter adds a phrase to the index. The variables are the type parameters in scope around it.
func (u *universe) enter(phrase syntax.Node, variables []*Type) {
	switch n := phrase.(type) {
	case *ast.Method:
		variables = u.introduce(n.Signature.Generics, variables)
	case *ast.Signature:
		variables = u.introduce(n.Generics, variables)
		u.enterParameters(n.Parameters, aMethod)
	case *ast.TypeDeclaration:
		variables = u.introduce(n.Generics, variables)
		u.sites[n] = &site{name: n.Name.Text, variables: variables, declaration: n, object: u.Declared[n].Owner()}
	case *ast.Interface:
		u.sites[n] = interfaceSite(n, variables)
	case *ast.Object:
		u.objectSites[u.Objects[n]] = &site{variables: variables, object: u.Objects[n]}
	case *ast.Block:
		u.enterParameters(n.Parameters, aBlock)
	case *ast.Request:
		defer u.enterHandlers(n) // They are first entered as blocks.
	}
	syntax.Walk(phrase, func(part syntax.Node) bool {
		if part != phrase {
			u.enter(part, variables)
		}
		return part == phrase
	})
}

// introduce adds some type parameters to those in scope, unless it has done so already.
func (u *universe) introduce(g ast.Generics, variables []*Type) []*Type {
	for _, name := range g.TypeParameters {
		if u.typeParameters[name.Span] == nil {
			u.typeParameters[name.Span] = u.newVariable(name.Text, g.Conditions)
			variables = append(slices.Clip(variables), u.typeParameters[name.Span])
		}
	}
	return variables
}

func interfaceSite(e *ast.Interface, variables []*Type) *site {
	at := &site{variables: variables, signatures: map[string]*ast.Signature{}}
	for _, s := range e.Signatures {
		at.signatures[s.Name.Text], at.order = s, append(at.order, s.Name.Text)
	}
	return at
}

func (u *universe) enterParameters(all []*ast.Parameter, belongsTo routineKind) {
	for _, p := range all {
		u.parameters[p.Name.Span] = parameter{p.Type, belongsTo}
	}
}

func (u *universe) enterHandlers(e *ast.Request) {
	if u.family(e) != names.TryFamily {
		return
	}
	handlers, _ := middleAndLast(e, "finally(_)")
	for _, handler := range handlers {
		if block, isLiteral := handler.(*ast.Block); isLiteral {
			u.enterParameters(block.Parameters, aHandler)
		}
	}
}

// family returns the family of control structures that a request reaches, or "".
func (u *universe) family(e *ast.Request) string {
	if target := u.Targets[e]; target.Declaration != nil && target.Kind == names.Control {
		return names.ControlFamily(target.Name)
	}
	return ""
}

// middleAndLast divides the arguments after the first. The last is nil unless the name ends in the given part.
func middleAndLast(e *ast.Request, ending string) (middle []ast.Expr, last ast.Expr) {
	if strings.HasSuffix(e.Name.Text, ending) {
		return e.Arguments[1 : len(e.Arguments)-1], e.Arguments[len(e.Arguments)-1]
	}
	return e.Arguments[1:], nil
}

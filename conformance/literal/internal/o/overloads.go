package o

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/o"
)

// overloads are routines of one name. Each hides or overrides any later one with the same parameter types.
type overloads []*routine

// A procedureKey is the key under which Γ has the overloads of a procedure, apart from a variable of the same name.
type procedureKey string

func (overloads) Sort() *term.Sort    { return matchingSets }
func (procedureKey) Sort() *term.Sort { return term.Opaque }

func (o overloads) String() string {
	return "{" + term.ListOf(o, func(r *routine) term.Term { return r }).String() + "}"
}

func (k procedureKey) String() string { return string(k) + "(…)" }

func (o overloads) Equal(other term.Term) bool {
	p, ok := other.(overloads)
	return ok && slices.Equal(o, p)
}

// taking returns the overload with exactly these parameter types, or nil.
func (o overloads) taking(parameters term.List) *routine {
	for _, r := range o {
		if r.parameters.Equal(parameters) {
			return r
		}
	}
	return nil
}

// visible returns the procedures of a name that a context holds, innermost first.
func visible(context *term.Map, name term.Term) overloads {
	found, _ := context.Get(procedureKey(name.String())).(overloads)
	return found
}

func withProcedure(context *term.Map, r *routine) *term.Map {
	return context.With(procedureKey(r.name.String()), append(overloads{r}, visible(context, r.name)...))
}

// declare adds the procedures of a USING list to a context.
func declare(context *term.Map, list term.List) *term.Map {
	for _, phrase := range list {
		if origin := term.OriginOf(phrase); origin != nil {
			context = withProcedure(context, newRoutine(nil, origin.Phrase.(*ast.Procedure)))
		}
	}
	return context
}

// initialisers returns the context that holds INIT_C for each class C.
func (p *program) initialisers() *term.Map {
	context := term.EmptyMap(contexts)
	for _, c := range p.tree.Classes {
		context = withProcedure(context, p.classes[nameOf(c.Name)].initialiser)
	}
	return context
}

func (p *program) matchingProcedures(context *term.Map, name term.Term, arguments term.List) overloads {
	return p.matching(visible(context, name), arguments)
}

func (p *program) matchingMethods(context *term.Map, receiver, name term.Name, arguments term.List) overloads {
	return p.matching(p.methods(name, classOf(context.Get(receiver))), arguments)
}

func (p *program) matching(candidates overloads, arguments term.List) (found overloads) {
	for _, r := range candidates {
		if p.isApplicable(arguments, r.parameters) && found.taking(r.parameters) == nil {
			found = append(found, r)
		}
	}
	return found
}

func (p *program) minimum(set overloads) term.Term {
	for _, least := range set {
		if !slices.ContainsFunc(set, func(r *routine) bool { return !p.isApplicable(least.parameters, r.parameters) }) {
			return typeList.Of(least.parameters)
		}
	}
	return nil
}

// isApplicable is the subtype relation on sequences (thesis, definition 7).
func (p *program) isApplicable(arguments, parameters term.List) bool {
	return slices.EqualFunc(arguments, parameters, func(a, b term.Term) bool { return bool(p.isSubtype(a, b)) })
}

package static

import (
	"fmt"

	ast "github.com/sem-lang/sem/syntax/grace"
)

// A signature is the type of a method. Placeholders stand in it for Self and for its own type parameters.
type signature struct {
	typeParameters int
	conditions     []condition
	parameters     []*Type
	result         *Type
	// isVague marks a method of Unknown or None, which takes any type arguments.
	isVague bool
}

func (u *universe) placeholder(i int) *Type {
	for len(u.placeholders) <= i {
		u.placeholders = append(u.placeholders, u.newVariable(fmt.Sprint("X", len(u.placeholders)+1), nil))
	}
	return u.placeholders[i]
}

// generic begins a signature that has some type parameters, and adds their placeholders to the substitution.
func (u *universe) generic(g ast.Generics, s substitution) *signature {
	byName := map[string]*Type{}
	for i, name := range g.TypeParameters {
		s[u.typeParameters[name.Span]], byName[name.Text] = u.placeholder(i), u.placeholder(i)
	}
	result := &signature{typeParameters: len(g.TypeParameters)}
	for _, written := range g.Conditions {
		if x := byName[written.Name.Text]; x != nil {
			result.conditions = append(result.conditions, u.condition(x, written, s))
		}
	}
	return result
}

// heading reads a written signature, given what the type parameters around it stand for.
func (u *universe) heading(written *ast.Signature, s substitution) *signature {
	result := u.generic(written.Generics, s)
	for _, p := range written.Parameters {
		result.parameters = append(result.parameters, u.substitute(u.denote(p.Type), s))
	}
	result.result = u.substitute(u.denote(written.Result), s)
	return result
}

// supply puts types for the placeholders. Type arguments that are left out are Unknown, and meet every condition.
func (u *universe) supply(s *signature, receiver *Type, arguments []*Type) *signature {
	types := substitution{self: receiver}
	for i, argument := range orUnknowns(arguments, s.typeParameters) {
		types[u.placeholder(i)] = argument
	}
	supplied := u.substituteIn(s, types)
	supplied.typeParameters = 0
	if len(arguments) != s.typeParameters {
		supplied.conditions = nil
	}
	return supplied
}

// substituteIn applies a substitution to every type of a signature, which may be nil.
func (u *universe) substituteIn(s *signature, types substitution) *signature {
	if s == nil {
		return nil
	}
	result := *s
	result.parameters, result.result = u.substituteAll(s.parameters, types), u.substitute(s.result, types)
	result.conditions = nil
	for _, c := range s.conditions {
		c = condition{u.substitute(c.lower, types), u.substitute(c.upper, types)}
		result.conditions = append(result.conditions, c)
	}
	return &result
}

// vague gives the signature of a method about which only its name is known. It takes any arguments.
func vague(name string, result *Type) *signature {
	arity := 0
	for _, piece := range ast.Pieces(name) {
		arity += piece.Arity
	}
	return &signature{parameters: orUnknowns(nil, arity), result: result, isVague: true}
}

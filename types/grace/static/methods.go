package static

import (
	"slices"

	ast "github.com/sem-lang/sem/syntax/grace"
)

// A selector is a method of a type.
type selector struct {
	receiver *Type
	name     string
}

// isImplicit reports whether a method is one of Object's, which every type has.
func isImplicit(name string) bool { return name == "asString" || name == "asDebugString" }

// In the 2017 edition, an object that has one of these methods has the other.
var synonyms2017 = map[string]string{"match(_)": "matches(_)", "matches(_)": "match(_)"}

// lookUp finds the signature that a type has for a name, or nil.
func (u *universe) lookUp(t *Type, name string) *signature {
	key := selector{t, name}
	if s, known := u.signatures[key]; known {
		return s
	}
	u.signatures[key] = nil // for a variable that is its own bound
	s := u.findSignature(t, name)
	if s == nil && isImplicit(name) {
		s = &signature{result: u.standard("String")}
	}
	if s == nil && u.Edition == ast.Edition2017 && synonyms2017[name] != "" {
		s = u.findSignature(t, synonyms2017[name])
	}
	u.signatures[key] = s
	return s
}

func (u *universe) findSignature(t *Type, name string) *signature {
	switch members := u.members(t); {
	case len(members) == 0:
		return vague(name, none)
	case len(members) > 1:
		return u.common(members, func(member *Type) *signature {
			return u.substituteIn(u.lookUp(member, name), substitution{self: member})
		})
	case members[0] != t:
		return u.lookUp(members[0], name)
	}
	switch t.kind {
	case variableKind:
		return u.lookUp(u.boundsOf(t).upper, name)
	case namedKind:
		return u.lookUp(u.unfold(t), name)
	case interfaceKind:
		if written := t.site.signatures[name]; written != nil {
			return u.heading(written, t.arguments())
		}
	case objectKind, interiorKind:
		return u.attributeSignature(t, name)
	case blockKind:
		return u.blockSignature(t, name)
	case intersectionKind:
		return u.both(u.lookUp(t.parts[0], name), u.lookUp(t.parts[1], name))
	case unionKind:
		return u.common(u.membersOfAll(t.parts), func(member *Type) *signature { return u.lookUp(member, name) })
	case differenceKind:
		if !slices.Contains(u.methods(t.parts[1]), name) {
			return u.lookUp(t.parts[0], name)
		}
	case matchingKind:
		return u.substituteIn(u.lookUp(t.parts[0], name), substitution{self: t.parts[1]})
	default:
		return vague(name, unknown)
	}
	return nil
}

func (u *universe) blockSignature(t *Type, name string) *signature {
	arity := len(t.parts) - 1
	switch {
	case name == ast.Canonical("apply", arity):
		return &signature{parameters: t.parts[:arity], result: t.parts[arity]}
	case name == ast.Canonical("matches", arity) && arity > 0:
		return &signature{parameters: orUnknowns(nil, arity), result: u.standard("Boolean")}
	}
	return u.lookUp(u.standard("Combinable"), name)
}

// both gives the one method that serves for two of a name: m(P | Q) → R & S. Either may be missing.
func (u *universe) both(a, b *signature) *signature {
	switch {
	case a == nil || b != nil && a.isVague:
		return b
	case b == nil || b.isVague:
		return a
	}
	return u.combine(a, b, u.either, u.meet)
}

// common gives the method that can be requested of any of some types, m(P & Q) → R | S, or nil if one lacks it.
func (u *universe) common(members []*Type, signatureOf func(*Type) *signature) (result *signature) {
	for _, member := range members {
		switch s := signatureOf(member); {
		case s == nil:
			return nil
		case result == nil:
			result = s
		default:
			result = u.combine(result, s, u.meet, u.either)
		}
	}
	return result
}

func (u *universe) either(left, right *Type) *Type { return u.variant(left, right) }

func (u *universe) combine(a, b *signature, parameters, results func(left, right *Type) *Type) *signature {
	combined := &signature{
		typeParameters: max(a.typeParameters, b.typeParameters),
		conditions:     distinct(slices.Concat(a.conditions, b.conditions)),
		result:         results(a.result, b.result),
		isVague:        a.isVague && b.isVague,
	}
	for i := range a.parameters {
		combined.parameters = append(combined.parameters, parameters(a.parameters[i], b.parameters[i]))
	}
	return combined
}

// methods lists the names that a type spells out, in the order of its text.
func (u *universe) methods(t *Type) []string {
	if all, known := u.methodLists[t]; known {
		return all
	}
	u.methodLists[t] = nil // for a variable that is its own bound
	all := slices.DeleteFunc(distinct(u.candidates(t)), func(name string) bool { return u.lookUp(t, name) == nil })
	u.methodLists[t] = all
	return all
}

// candidates lists some names, among which are all of a type's.
func (u *universe) candidates(t *Type) (all []string) {
	sources := u.directComponents(t)
	switch members := u.members(t); {
	case len(members) != 1 || members[0] != t:
		sources = members
	case t.kind == interfaceKind:
		return t.site.order
	case t.kind == objectKind || t.kind == interiorKind:
		return u.AttributeNames(t.site.object)
	case t.kind == blockKind:
		all = []string{ast.Canonical("apply", len(t.parts)-1), ast.Canonical("matches", len(t.parts)-1)}
	case t.kind == unionKind || t.kind == differenceKind:
		sources = t.parts
	}
	for _, part := range sources {
		all = append(all, u.methods(part)...)
	}
	return all
}

// signatureAt gives the signature of a request with no type arguments, or nil.
func (u *universe) signatureAt(receiver *Type, name string) *signature {
	if s := u.lookUp(receiver, name); s != nil {
		return u.supply(s, receiver, nil)
	}
	return nil
}

// answer gives the result of applying a block that takes so many arguments, or Unknown if the type is not a block's.
func (u *universe) answer(block *Type, arity int) *Type {
	if apply := u.signatureAt(block, ast.Canonical("apply", arity)); apply != nil {
		return apply.result
	}
	return unknown
}

// element gives the type that a collection's do(_) hands to its block, or Unknown if the type is not a collection's.
func (u *universe) element(collection *Type) *Type {
	if do := u.signatureAt(collection, "do(_)"); do != nil {
		if apply := u.signatureAt(do.parameters[0], "apply(_)"); apply != nil {
			return apply.parameters[0]
		}
	}
	return unknown
}

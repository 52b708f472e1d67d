package static

import (
	"slices"

	ast "github.com/sem-lang/sem/syntax/grace"
)

// A few declarations can abbreviate a type of exponential size. One that passes these limits is Unknown.
const (
	maxMembers    = 1000
	maxUnfoldings = 1000 // for one question
)

// structures remembers the members and the bounds that have been worked out.
type structures struct {
	memberLists map[*Type][]*Type
	bounds      map[*Type]*bounds

	nesting, unfoldings int
}

var onlyUnknown = []*Type{unknown}

// members returns the alternatives of the variant that a type stands for. If one is Unknown, there is no other.
// A type that is its own single member keeps its name.
func (u *universe) members(t *Type) []*Type {
	if known, ok := u.memberLists[t]; ok {
		return known
	}
	if u.nesting == 0 {
		u.unfoldings = 0
	}
	u.memberLists[t] = onlyUnknown // for a type that is defined by itself through some object
	u.nesting++
	u.unfoldings++
	if u.unfoldings <= maxUnfoldings {
		u.memberLists[t] = u.findMembers(t)
	}
	u.nesting--
	return u.memberLists[t]
}

func (u *universe) findMembers(t *Type) []*Type {
	switch t.kind {
	case noneKind:
		return nil
	case namedKind:
		all := u.members(u.unfold(t))
		if len(all) != 1 || all[0].kind == unknownKind || all[0].kind == variableKind {
			return all
		}
	case variantKind:
		return u.membersOfAll(t.parts)
	case intersectionKind:
		return u.distribute(t)
	case unionKind:
		if all := u.membersOfAll(t.parts); len(all) == 0 || all[0] == unknown {
			return all
		}
	case differenceKind, matchingKind:
		return u.memberByMember(t)
	default:
	}
	return []*Type{t}
}

func (u *universe) membersOfAll(alternatives []*Type) (all []*Type) {
	for _, t := range alternatives {
		all = append(all, u.members(t)...)
	}
	all = distinct(all)
	if len(all) > maxMembers || slices.Contains(all, unknown) {
		return onlyUnknown
	}
	return all
}

// distribute makes (τ | τ′) & υ into (τ & υ) | (τ′ & υ).
func (u *universe) distribute(t *Type) (all []*Type) {
	lefts, rights := u.members(t.parts[0]), u.members(t.parts[1])
	switch {
	case len(lefts)*len(rights) > maxMembers, u.isUnknown(t.parts[0]) && u.isUnknown(t.parts[1]):
		return onlyUnknown
	case len(lefts) == 1 && len(rights) == 1:
		return []*Type{t}
	}
	for _, left := range lefts {
		for _, right := range rights {
			all = append(all, u.intersection(left, right))
		}
	}
	return distinct(all)
}

// memberByMember makes (τ | τ′) - υ into (τ - υ) | (τ′ - υ), and does the same for matching.
func (u *universe) memberByMember(t *Type) (all []*Type) {
	if u.isUnknown(t.parts[0]) || t.kind == differenceKind && u.isUnknown(t.parts[1]) {
		return onlyUnknown
	}
	for _, member := range u.members(t.parts[0]) {
		all = append(all, u.build(t.kind, nil, member, t.parts[1]))
	}
	return all
}

func (u *universe) isUnknown(t *Type) bool { return slices.Equal(u.members(t), onlyUnknown) }

// sole returns the member of a type that has just one. Any other type stays as it is.
func (u *universe) sole(t *Type) *Type {
	if all := u.members(t); len(all) == 1 {
		return all[0]
	}
	return t
}

// unfold replaces a type's name by its definition, in which Self is the object that holds the declaration.
func (u *universe) unfold(t *Type) *Type {
	definition := u.within(t.site.object, u.denote(t.site.declaration.Value))
	return u.substitute(definition, t.arguments())
}

// components returns a type and all that it is made of by naming and by &, and the bounds of the variables among them.
func (u *universe) components(t *Type) []*Type {
	all, seen := []*Type{t}, map[*Type]bool{t: true}
	for i := 0; i < len(all) && i < maxUnfoldings; i++ {
		for _, part := range u.directComponents(all[i]) {
			if !seen[part] {
				seen[part], all = true, append(all, part)
			}
		}
	}
	return all
}

func (u *universe) directComponents(t *Type) []*Type {
	switch {
	case u.isUnknown(t):
		return onlyUnknown
	case t.kind == namedKind:
		return []*Type{u.unfold(t)}
	case t.kind == intersectionKind:
		return t.parts
	case t.kind == matchingKind:
		return t.parts[:1]
	case t.kind == variableKind:
		return []*Type{u.boundsOf(t).upper}
	}
	return nil
}

// conjuncts returns the types that a type is the intersection of, as far as its text shows.
func (u *universe) conjuncts(t *Type) []*Type {
	if t.kind == namedKind {
		return u.conjuncts(u.sole(u.unfold(t)))
	}
	if t.kind == intersectionKind {
		return t.parts
	}
	return []*Type{t}
}

// meet gives τ & υ, in the fewest words.
func (u *universe) meet(left, right *Type) *Type {
	switch {
	case u.isUnknown(left) || u.isUnknown(right):
	case slices.Contains(u.components(left), right):
		return left
	case slices.Contains(u.components(right), left):
		return right
	}
	return u.intersection(left, right)
}

// The bounds of a variable are what its conditions say. With none, they are None and Object.
type bounds struct{ lower, upper *Type }

func (u *universe) boundsOf(variable *Type) *bounds {
	if u.bounds[variable] == nil {
		var all []condition
		for _, written := range variable.site.conditions {
			if written.Name.Text == variable.site.name {
				all = append(all, u.condition(variable, written, substitution{}))
			}
		}
		u.bound(variable, all)
	}
	return u.bounds[variable]
}

// bound gives a variable the bounds that some conditions put on it.
func (u *universe) bound(variable *Type, all []condition) {
	object := u.standard("Object")
	b := &bounds{none, object}
	for _, c := range all {
		switch {
		case c.lower == c.upper:
		case c.lower == variable && b.upper == object:
			b.upper = c.upper
		case c.lower == variable:
			b.upper = u.intersection(b.upper, c.upper)
		case c.upper == variable, c.upper.kind == matchingKind && c.upper.parts[0] == variable:
			b.lower = u.variant(b.lower, c.lower)
		}
	}
	u.bounds[variable] = b
}

// A condition says that one type must conform to another.
type condition struct{ lower, upper *Type }

// condition reads X <: T or X :> T. To match a type is to conform to it when its Self is the type that matches.
func (u *universe) condition(x *Type, written *ast.Condition, s substitution) condition {
	bound := u.substitute(u.substitute(u.denote(written.Bound), substitution{self: unknown}), s)
	switch written.Relation {
	case ":>":
		return condition{bound, x}
	case "<*":
		return condition{x, u.build(matchingKind, nil, bound, x)}
	case "*>":
		return condition{bound, u.build(matchingKind, nil, x, bound)}
	}
	return condition{x, bound}
}

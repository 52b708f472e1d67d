package static

import (
	"encoding/binary"
	"slices"

	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	names "github.com/sem-lang/sem/types/grace"
)

// A Type is made only once in a check, so two that are built alike are the same pointer.
type Type struct {
	kind  kind
	site  *site
	parts []*Type

	number  uint64 // tells it from the other types
	depth   int    // of its parts
	isOpen  bool   // it mentions a variable
	strange uint64 // the reusable strangers that it mentions, one bit each: see [prover.strangersFor]
}

type kind int

const (
	unknownKind kind = iota
	noneKind
	variableKind // a type parameter, a placeholder or a stranger

	// The parts of these stand for the variables of the site.
	namedKind
	interfaceKind
	objectKind
	interiorKind

	blockKind        // the parts are the parameters, and then the result
	variantKind      // τ₁ | … | τₙ
	intersectionKind // τ & υ
	unionKind        // τ + υ
	differenceKind   // τ - υ
	matchingKind     // τ, in whose signatures Self is υ
)

// A site is the text that a type comes from.
type site struct {
	name      string
	variables []*Type // the type parameters in scope

	declaration *ast.TypeDeclaration
	signatures  map[string]*ast.Signature // of an interface
	order       []string                  // of those signatures
	object      *names.Object             // what a constructor makes, or what holds the declaration
	conditions  []*ast.Condition          // of the list in which a type parameter stands
}

// These types are the same in every check.
var (
	unknown = &Type{kind: unknownKind, number: 1}
	none    = &Type{kind: noneKind, number: 2}
	// self is the placeholder for Self.
	self = &Type{kind: variableKind, site: &site{name: "Self"}, number: 3, isOpen: true}
)

// A universe holds the types of one check, and what has been worked out about them.
type universe struct {
	*names.Checked
	index
	library
	structures

	made  map[identity]*Type
	count uint64

	placeholders []*Type
	signatures   map[selector]*signature
	methodLists  map[*Type][]string
	denoted      map[ast.Expr]*Type
	manifests    map[ast.Expr]*Type
}

type identity struct {
	kind  kind
	site  *site
	parts string
}

func newUniverse(program *names.Checked) *universe {
	u := &universe{
		Checked: program, count: self.number, made: map[identity]*Type{},
		signatures: map[selector]*signature{}, methodLists: map[*Type][]string{},
		denoted: map[ast.Expr]*Type{}, manifests: map[ast.Expr]*Type{},
		structures: structures{memberLists: map[*Type][]*Type{}, bounds: map[*Type]*bounds{}},
		index: index{
			sites: map[source.Located]*site{}, objectSites: map[*names.Object]*site{},
			typeParameters: map[source.Span]*Type{}, parameters: map[source.Span]parameter{},
		},
	}
	for _, m := range program.Modules {
		u.enter(m.Tree, nil)
	}
	u.openLibrary()
	return u
}

func (u *universe) build(k kind, at *site, parts ...*Type) *Type {
	var numbers []byte
	for _, part := range parts {
		numbers = binary.AppendUvarint(numbers, part.number)
	}
	key := identity{k, at, string(numbers)}
	if t := u.made[key]; t != nil {
		return t
	}
	u.count++
	t := &Type{kind: k, site: at, parts: parts, number: u.count, isOpen: k == variableKind}
	for _, part := range parts {
		t.depth, t.isOpen, t.strange = max(t.depth, part.depth+1), t.isOpen || part.isOpen, t.strange|part.strange
	}
	u.made[key] = t
	return t
}

func (u *universe) newVariable(name string, conditions []*ast.Condition) *Type {
	return u.build(variableKind, &site{name: name, conditions: conditions})
}

// variant gives τ₁ | … | τₙ. Unknown absorbs the others, and None adds nothing.
func (u *universe) variant(alternatives ...*Type) *Type {
	var parts []*Type
	for _, t := range alternatives {
		switch t.kind {
		case unknownKind:
			return unknown
		case variantKind, noneKind:
			parts = append(parts, t.parts...)
		default:
			parts = append(parts, t)
		}
	}
	switch parts = distinct(parts); {
	case len(parts) == 0:
		return none
	case len(parts) == 1:
		return parts[0]
	case len(parts) > maxMembers:
		return unknown
	}
	return u.build(variantKind, nil, parts...)
}

// intersection gives τ & υ.
func (u *universe) intersection(left, right *Type) *Type {
	switch {
	case left == right:
		return left
	case left == none || right == none:
		return none
	}
	return u.build(intersectionKind, nil, left, right)
}

// A substitution gives the types that some variables stand for.
type substitution map[*Type]*Type

// arguments returns what a type puts for the variables of its site.
func (t *Type) arguments() substitution {
	s := substitution{}
	for i, variable := range t.site.variables {
		s[variable] = t.parts[i]
	}
	return s
}

// substitute replaces all the variables at once. It adds its results to the substitution, since types share parts.
func (u *universe) substitute(t *Type, s substitution) *Type {
	if result := s[t]; result != nil {
		return result
	}
	if !t.isOpen || t.kind == variableKind {
		return t
	}
	switch parts := u.substituteAll(t.parts, s); t.kind {
	case variantKind:
		s[t] = u.variant(parts...)
	case intersectionKind:
		s[t] = u.intersection(parts[0], parts[1])
	default:
		s[t] = u.build(t.kind, t.site, parts...)
	}
	return s[t]
}

func (u *universe) substituteAll(all []*Type, s substitution) []*Type {
	results := make([]*Type, len(all))
	for i, t := range all {
		results[i] = u.substitute(t, s)
	}
	return results
}

// orUnknowns returns the type arguments if there are as many as are needed. Otherwise all are Unknown.
func orUnknowns(arguments []*Type, needed int) []*Type {
	if len(arguments) == needed {
		return arguments
	}
	return slices.Repeat([]*Type{unknown}, needed)
}

// distinct keeps the first of each item.
func distinct[Item comparable](items []Item) (kept []Item) {
	seen := map[Item]bool{}
	for _, item := range items {
		if !seen[item] {
			seen[item], kept = true, append(kept, item)
		}
	}
	return kept
}

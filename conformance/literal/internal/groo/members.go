package groo

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/groo"
	check "github.com/sem-lang/sem/types/groo"
)

func (p *program) lineage(parent, own term.Term) term.Term {
	all := term.List{own}
	for !term.Equal(parent, empty.Of()) {
		id, _ := parent.(term.Name)
		ancestor, found := p.classes[id]
		if !found {
			return nil
		}
		all, parent = append(all, ancestor.members), ancestor.parent
	}
	slices.Reverse(all)
	return layers.Of(all)
}

func (p *program) allocate(declared *term.Node, environment, store *term.Map) term.Term {
	for member := range items(declared) {
		if !p.overrides(member) {
			id, l := member.Parts[1], store.Unused()
			environment, store = environment.With(id, l), store.With(l, unset.Of())
		}
	}
	return extended.Of(environment, store)
}

func (p *program) overrides(member *term.Node) bool {
	v := p.declaredBy(member)
	return v != nil && v.Owner.Parent != nil && p.checked.Member(v.Owner.Parent, v.Name) != nil
}

// declaredBy returns what the checker knows of the first of some members, or nil if that is not in the source.
func (p *program) declaredBy(declared *term.Node) *check.Variable {
	if declared.Origin == nil {
		return nil
	}
	member, _ := declared.Origin.Phrase.(ast.Member)
	return p.checked.Declared[member]
}

func methodsOf(declared *term.Node) *term.Node {
	return filter(declared, func(member *term.Node) bool { return member.Form == method })
}

// fieldsOf returns the fields of a class. It marks them as the body of a routine, so that an initialiser which makes
// objects without end reaches the depth limit.
func (p *program) fieldsOf(declared *term.Node) *term.Node {
	fields := filter(declared, func(member *term.Node) bool { return member.Form != method })
	if v := p.declaredBy(fields); v != nil {
		return fields.From(v.Declaration).BodyOf(v.Owner.Name + "()")
	}
	return fields
}

// filter returns a new list of the items that are wanted.
func filter(all *term.Node, isWanted func(*term.Node) bool) *term.Node {
	rest := empty.Of()
	for _, item := range slices.Backward(slices.Collect(items(all))) {
		if isWanted(item) {
			parts := slices.Clone(item.Parts)
			parts[len(parts)-1] = rest
			rest = &term.Node{Form: item.Form, Parts: parts, Origin: item.Origin}
		}
	}
	return rest
}

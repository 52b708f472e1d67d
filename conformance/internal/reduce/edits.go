package reduce

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax/source"
)

// An edit is some changes that make sense only together.
type edit []change

// A change puts some parts, or none, in the place of one.
type change struct {
	target *part
	with   []*part
}

func replace(target *part, with ...*part) edit { return edit{{target, with}} }

func (e edit) applies() bool {
	return !slices.ContainsFunc(e, func(c change) bool { return !c.target.present() })
}

func (e edit) do() {
	for _, c := range e {
		c.target.edited, c.target.with = true, c.with
	}
}

func undo(edits []edit) {
	for _, c := range slices.Concat(edits...) {
		c.target.edited = false
	}
}

// key recognises the same edit in a later pass, which has a new tree.
func (e edit) key() string {
	words := []string{e[0].target.field.Name, e[0].target.Source()}
	for _, other := range e[0].with {
		words = append(words, other.Source())
	}
	return strings.Join(words, "\x00")
}

// A pass proposes edits to the reducer's tree, the most promising first.
type pass func(*reducer) []edit

// deletions drop an element of a list, or an optional part.
func deletions(r *reducer) (edits []edit) {
	for _, p := range r.root.all() {
		if p.listed() || r.isOptional(p) {
			edits = append(edits, replace(p))
		}
	}
	return edits
}

func (r *reducer) isOptional(p *part) bool {
	return slices.Contains(r.optional, reflect.Indirect(p.parent.value).Type().Name()+"."+p.field.Name)
}

// idleDeletions drop what sem had not run when the outputs parted. That is most of a program,
// and can usually go at once.
func idleDeletions(r *reducer) []edit {
	trail := r.watch()
	return gen.Where(deletions(r), func(e edit) bool { return !trail.reached(e[0].target.Span) })
}

// hoistings put a descendant, or a list of them, in the place of a part.
func hoistings(r *reducer) (edits []edit) {
	const reach = 4
	for _, p := range r.root.all() {
		for _, inner := range p.below(reach) {
			siblings := inner.parent.in(inner.field.Name)
			if len(siblings) > 1 && inner == siblings[0] && p.takesAll(siblings) {
				edits = append(edits, replace(p, siblings...))
			}
			if p.takes(inner) && inner.Span != p.Span {
				edits = append(edits, replace(p, inner))
			}
		}
	}
	return edits
}

// foldings put a literal in the place of a phrase: its value, if that has a literal, and otherwise any.
func foldings(r *reducer) []edit { return r.foldingsOf(r.root.all()) }

func (r *reducer) foldingsOf(parts []*part) (edits []edit) {
	trail := r.watch()
	for _, p := range parts {
		value, evaluated := trail.values[extentOf(p.Span)]
		choices := r.literals
		if evaluated && len(r.literal(value)) > 0 {
			choices = []string{value}
		}
		if slices.Contains(choices, p.Source()) {
			continue
		}
		for _, text := range choices {
			if fitting := gen.Where(r.literal(text), p.takes); len(fitting) > 0 {
				edits = append(edits, replace(p, fitting[0]))
			}
		}
	}
	return edits
}

// literal returns the nodes that a text parses as: several, if the grammar wraps one in another.
func (r *reducer) literal(text string) []*part {
	parts, known := r.parsed[text]
	if !known {
		tree, errors := r.language.Parse(&source.File{Text: fmt.Sprintf(r.frame, text)})
		if !errors.HasErrors() {
			parts = gen.Where(mirror(tree).all(), func(p *part) bool { return p.Source() == text })
		}
		r.parsed[text] = parts
	}
	return parts
}

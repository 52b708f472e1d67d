package reduce

import (
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// The passes here change a declaration together with its uses. They know the parts of
// declarations by the names that all the trees give them: Name, Parent, Body, Result and so on.

// inlinings put a routine's body in the place of a call, or of a statement around it, and drop the routine.
func inlinings(r *reducer) (edits []edit) {
	trail, parts := r.watch(), r.root.all()
	for _, call := range parts {
		routine := routineAround(parts, trail.callees[extentOf(call.Span)])
		if routine == nil || routine.holds(call) {
			continue
		}
		body := routine.in("Body")
		answer := body[len(body)-1]
		for _, inner := range append([]*part{answer}, answer.below(2)...) {
			if call.takes(inner) {
				edits = append(edits, append(replace(call, inner), replace(routine)...))
			}
		}
		for around := call; around.parent != nil; around = around.parent {
			for _, statements := range [][]*part{body, body[:len(body)-1]} { // The last may be a return.
				if len(statements) > 0 && around.takesAll(statements) {
					edits = append(edits, append(replace(around, statements...), replace(routine)...))
				}
			}
		}
	}
	return edits
}

// routineAround finds the innermost named declaration whose body holds a place.
func routineAround(parts []*part, place extent) (routine *part) {
	for _, p := range parts {
		named := len(p.in("Name"))+len(p.in("Signature")) > 0
		if named && p.listed() && len(p.in("Body")) > 0 && p.Start < place.start && place.end <= p.End {
			routine = p
		}
	}
	return routine
}

// substitutions put a variable's first value in the place of each use, and drop the variable.
func substitutions(r *reducer) (edits []edit) {
	parts := r.root.all()
	for _, variable := range parts {
		value := slices.Concat(variable.in("Init"), variable.in("Value"))
		if !variable.listed() || len(variable.in("Name")) != 1 || len(value) != 1 {
			continue
		}
		e := replace(variable.withWrappers())
		for _, use := range parts {
			if use.Source() == variable.name() && use.takes(value[0]) && !variable.holds(use) {
				e = append(e, replace(use, value[0])...)
			}
		}
		if len(e) > 1 {
			edits = append(edits, e)
		}
	}
	return edits
}

// withWrappers returns the largest phrase that holds nothing but the part.
func (p *part) withWrappers() *part {
	if p.parent.listed() && len(p.parent.children) == 1 {
		return p.parent.withWrappers()
	}
	return p
}

// voidings make a routine give no result, so that it needs no return at its end.
func voidings(r *reducer) (edits []edit) {
	for _, routine := range r.root.all() {
		result, body := routine.in("Result"), routine.in("Body")
		if r.void != nil && len(result) == 1 && len(body) > 1 {
			edits = append(edits, append(replace(result[0], mirror(r.void)), replace(body[len(body)-1])...))
		}
	}
	return edits
}

// narrowings drop a parameter from the routines of one name, and its argument from each call.
func narrowings(r *reducer) (edits []edit) {
	type signature struct {
		name            string
		arity, position int
	}
	index := map[signature]int{}
	for _, p := range r.root.all() {
		list := slices.Concat(p.in("Parameters"), p.in("Params"), p.in("Formals"), p.in("Arguments"), p.in("Args"))
		for i, item := range list {
			key := signature{wordBefore(list[0]), len(list), i}
			if _, seen := index[key]; !seen {
				index[key], edits = len(edits), append(edits, nil)
			}
			edits[index[key]] = append(edits[index[key]], replace(item)...)
		}
	}
	return gen.Where(edits, func(e edit) bool { return len(e) > 1 })
}

func wordBefore(p *part) string {
	if p.File == nil {
		return ""
	}
	text := strings.TrimRight(p.File.Text[:p.Start], "( ")
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }
	return text[len(strings.TrimRightFunc(text, inWord)):]
}

// mergings move a class's members into another class, which is then named in its place.
func mergings(r *reducer) (edits []edit) {
	const maxClasses = 12
	parts := r.root.all()
	classes := gen.Where(parts, func(p *part) bool {
		_, inherits := reflect.Indirect(p.value).Type().FieldByName("Parent")
		return inherits && p.listed() && len(p.in("Name")) == 1
	})
	classes = classes[:min(len(classes), maxClasses)]
	for _, from := range classes {
		for _, into := range gen.Where(classes, func(other *part) bool { return other != from }) {
			e := append(replace(into, into.merged(from)), replace(from)...)
			for _, use := range parts {
				if len(use.children) == 0 && use.Source() == from.name() {
					e = append(e, replace(use, use.renamed(into.name()))...)
				}
			}
			edits = append(edits, e)
		}
	}
	return edits
}

func (p *part) name() string { return p.in("Name")[0].Source() }

// merged returns a class with another's members before its own, and with whichever parent is neither of the two.
func (p *part) merged(other *part) *part {
	parents := gen.Where(slices.Concat(p.in("Parent"), other.in("Parent")), func(parent *part) bool {
		return parent.Source() != p.name() && parent.Source() != other.name()
	})
	content := reflect.New(p.value.Type().Elem())
	content.Elem().Set(p.value.Elem())
	content.Elem().FieldByName("Parent").SetZero()
	own := gen.Where(p.children, func(child *part) bool { return child.field.Name != "Parent" })
	children := slices.Concat(parents[:min(1, len(parents))], gen.Where(other.children, (*part).listed), own)
	return &part{Span: other.Span, value: content, children: children}
}

// renamed returns a leaf like this one, with another name.
func (p *part) renamed(name string) *part {
	leaf := reflect.New(reflect.Indirect(p.value).Type())
	for _, slot := range leaf.Elem().Fields() {
		if slot.Kind() == reflect.String {
			slot.SetString(name)
		}
	}
	if p.value.Kind() != reflect.Pointer {
		leaf = leaf.Elem()
	}
	return &part{value: leaf}
}

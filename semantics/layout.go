package semantics

import (
	"slices"

	"github.com/sem-lang/sem/syntax/core"
)

// A template is made of layers: its own declarations, and those of every template that it reuses, however indirectly.
// Which method answers a name, and where each field lies, depend only on the declarations of the layers and on how they
// are arranged. That arrangement is the template's layout. The layers' environments are not part of it, so a class that
// makes a new template for each of its objects still has just one layout.

// declarations are the linked members of one template term.
type declarations struct {
	*core.Template
	methods     map[string]*method
	defaulted   map[string]bool // the fields that are never unset
	initialiser *method
	axioms      []node // nil unless the run is traced
	closes      bool   // some member uses a variable that the template captures
	captures    *captures
	inLibrary   bool
	layouts     []*layout // one for each list of parents' layouts that the term has met
}

// A layout is a term's declarations over the layouts of its parents.
// It works out the rest only when asked, so that a deep hierarchy costs only as much as the program uses of it.
type layout struct {
	shape   shape // that of the objects
	own     *declarations
	parents []*layout

	members  map[string]*member // the names that have been looked up, with nil for one that has no method
	plan     *plan
	lineage  *lineage
	verdicts map[string]bool // the answers that responds-to-all has given
}

func (t *template) name() string { return t.layout.own.Name }

// layoutOf returns the layout for some declarations and parents. A new layout gets a new shape.
func (m *machine) layoutOf(own *declarations, parents []*template) *layout {
	for _, known := range own.layouts {
		if slices.EqualFunc(known.parents, parents, func(l *layout, t *template) bool { return l == t.layout }) {
			return known
		}
	}
	m.shapes++
	l := &layout{shape: m.shapes, own: own, members: map[string]*member{}}
	for _, parent := range parents {
		l.parents = append(l.parents, parent.layout)
	}
	own.layouts = append(own.layouts, l)
	return l
}

// member finds the method that answers a name, or nil.
func (l *layout) member(name string) *member {
	m, known := l.members[name]
	if !known {
		m = l.adopt(l.lookUp(name))
		l.members[name] = m
	}
	return m
}

// memberVia finds the method that answers a name in one of the layers, or nil.
func (t *template) memberVia(layer *template, name string) *member {
	way, found := t.routeTo(layer)
	if !found {
		return nil
	}
	c := layer.layout.compose(name)
	c.route = append(c.route, way...)
	return t.layout.adopt(c)
}

// A route leads from a template to one of its layers, whose environment a method of that layer needs. Each step is the
// index of a parent. A search adds the steps as it returns, so the first step to take is at the end.
type route []int

// A candidate is the result of a lookup.
type candidate struct {
	method  *method // nil if there is none
	route   route   // to the layer that declares the method
	aliased bool    // it was found through an alias, which makes it confidential
}

// compose is lookup(T, m), the definition of method lookup. An ordinary method of this layer wins. Failing that, an
// alias does. Failing that, the method with the strongest priority does, among this layer's own and those that its
// parents give and it does not exclude. A tie goes to this layer, and then to the later parent.
func (l *layout) compose(name string) candidate {
	best := candidate{method: l.own.methods[name]}
	if best.isOrdinary() {
		return best
	}
	for i, reuse := range l.own.Parents {
		for _, alias := range reuse.Aliases {
			if alias.New != name {
				continue
			}
			if old := l.parents[i].compose(alias.Old); old.method != nil {
				return candidate{old.method, append(old.route, i), true}
			}
		}
	}
	for i := len(l.parents) - 1; i >= 0 && !best.isOrdinary(); i-- {
		if slices.Contains(l.own.Parents[i].Excludes, name) {
			continue
		}
		if c := l.parents[i].compose(name); c.outranks(best) {
			best = candidate{c.method, append(c.route, i), c.aliased}
		}
	}
	return best
}

func (c candidate) isOrdinary() bool { return c.method != nil && c.method.priority == core.Ordinary }

func (c candidate) outranks(rival candidate) bool {
	return c.method != nil && (rival.method == nil || c.method.priority < rival.method.priority)
}

// adopt makes a member of a candidate, by adding what depends on this layout: its shape, and the index of the field of
// a reader or a writer. It returns nil if there is no method.
func (l *layout) adopt(c candidate) *member {
	if c.method == nil {
		return nil
	}
	m := &member{shape: l.shape, method: *c.method, original: c.method, closes: c.method.layer.closes}
	m.confidential = m.confidential || c.aliased
	if m.closes {
		m.route = slices.Clone(c.route)
	}
	if m.field != "" {
		m.index, m.hasField = l.instances().indexes[m.field]
	}
	return m
}

// routeTo finds a layer among the template itself and its ancestors. It compares templates and not layouts, since two
// templates of one layout have different environments.
func (t *template) routeTo(layer *template) (route, bool) {
	if t == layer {
		return nil, true
	}
	for i, parent := range t.parents {
		if way, found := parent.routeTo(layer); found {
			return append(way, i), true
		}
	}
	return nil, false
}

// includes reports whether a layer is the template itself or one of its ancestors.
func (t *template) includes(layer *template) bool {
	return t == layer || slices.ContainsFunc(t.parents, func(parent *template) bool { return parent.includes(layer) })
}

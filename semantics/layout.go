package semantics

import (
	"slices"

	"github.com/sem-lang/sem/syntax/core"
)

// declarations are the linked members of one template term.
type declarations struct {
	*core.Template
	methods     map[string]*method
	defaulted   map[string]bool // the fields that are never unset
	initialiser *method
	axioms      []node // nil unless the run is traced
	closes      bool   // the members use the template's environment
	captures    *captures
	inLibrary   bool
	layouts     []*layout
}

// A layout is what the templates of one term have in common when their parents have the same layouts.
// It composes their layers on demand, so that the cost of a deep hierarchy is paid only for what is used.
type layout struct {
	shape   shape
	own     *declarations
	parents []*layout

	members map[string]*member
	plan    *plan
	lineage *lineage

	verdicts map[string]bool // of responds-to-all
}

func (t *template) name() string { return t.layout.own.Name }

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

// A route leads from a template to one of its layers. It lists the choices of parent, last first.
type route []int

// A candidate is a method of some layer, if method is not nil.
type candidate struct {
	method  *method
	route   route
	aliased bool
}

// compose is the definition of method lookup. An ordinary method of this layer wins;
// then an alias; then the strongest of the rest, with newer layers before older ones.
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
		if c := l.parents[i].compose(name); c.method != nil && (best.method == nil || c.method.priority < best.method.priority) {
			best = candidate{c.method, append(c.route, i), c.aliased}
		}
	}
	return best
}

func (c candidate) isOrdinary() bool { return c.method != nil && c.method.priority == core.Ordinary }

// adopt makes a candidate a member of this layout's objects.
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

// routeTo finds a layer among the template itself and its ancestors. Another template of the same layout will not do.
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

// includes is routeTo without the route.
func (t *template) includes(layer *template) bool {
	return t == layer || slices.ContainsFunc(t.parents, func(parent *template) bool { return parent.includes(layer) })
}

// A plan says how to make an object: fields(T) and initialisers(T) of the rule Instantiate.
type plan struct {
	names        []string
	indexes      map[string]int
	defaults     []value
	initialisers []*member
}

func (l *layout) instances() *plan {
	if l.plan == nil {
		l.makePlan()
	}
	return l.plan
}

func (l *layout) makePlan() {
	l.plan = &plan{indexes: map[string]int{}}
	l.addLayer(l, nil)
}

// addLayer takes the layers oldest first. The path lists the choices of parent that lead to the layer, first first.
func (l *layout) addLayer(layer *layout, path []int) {
	for i, parent := range layer.parents {
		l.addLayer(parent, append(path, i))
	}
	p := l.plan
	for _, field := range layer.own.Fields {
		if _, shared := p.indexes[field.Name]; !shared {
			p.indexes[field.Name] = len(p.names)
			p.names, p.defaults = append(p.names, field.Name), append(p.defaults, constantValue(field.Default))
		}
	}
	if layer.own.initialiser == nil {
		return
	}
	c := candidate{method: layer.own.initialiser}
	if layer.own.closes {
		c.route = slices.Clone(path)
		slices.Reverse(c.route)
	}
	p.initialisers = append(p.initialisers, l.adopt(c))
}

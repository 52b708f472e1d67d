package semantics

import "slices"

// A plan says how to make an object: fields(T) and initialisers(T) of the rule Instantiate.
type plan struct {
	names        []string       // of the fields
	indexes      map[string]int // of the fields, by name
	defaults     []value
	initialisers []*member
}

// instances returns the plan for the objects of this layout.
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

// addLayer adds to the plan the fields and the initialiser of a layer, after those of the layer's parents.
// The path is the route to the layer, but in the order in which its steps are taken.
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

package semantics

// To find a method, compose climbs through every layer below the one that declares it. A program that has a long chain
// of classes, and asks the last for a method from each, would so take quadratic time. An index lets the search start at
// the right layer. It changes nothing but the time.

// A lineage is the index of a chain of plain heirs: a layout, its parent, that one's parent, and so on.
type lineage struct {
	declaring map[string]ancestor // for each name, the nearest layer of the chain that declares it
	end       ancestor            // the nearest layer that is not a plain heir, at which the chain stops
}

// An ancestor is a layer of a chain, with the number of steps up to it.
type ancestor struct {
	*layout
	distance int
}

// isPlainHeir reports whether a layout has one parent, with no aliases and no exclusions.
// For any name that it does not declare, such a layout finds the same method as its parent.
func (l *layout) isPlainHeir() bool {
	return len(l.parents) == 1 && len(l.own.Parents[0].Aliases) == 0 && len(l.own.Parents[0].Excludes) == 0
}

func lineageOf(l *layout) *lineage {
	declaring, layer := map[string]ancestor{}, ancestor{l, 0}
	for layer.isPlainHeir() {
		for name := range layer.own.methods {
			if _, overridden := declaring[name]; !overridden {
				declaring[name] = layer
			}
		}
		layer = ancestor{layer.parents[0], layer.distance + 1}
	}
	return &lineage{declaring, layer}
}

// indexAfter is how many names a layout looks up before it builds its index, which costs as much as several lookups.
const indexAfter = 32

// lookUp finds the same method as compose, using the index once that is worth building.
// The route is complete only if the method's layer captures some variable, since no other route is ever followed.
func (l *layout) lookUp(name string) candidate {
	if len(l.members) < indexAfter {
		return l.compose(name)
	}
	if l.lineage == nil {
		l.lineage = lineageOf(l)
	}
	start, found := l.lineage.declaring[name]
	if !found {
		start = l.lineage.end
	}
	c := start.compose(name)
	if c.method != nil && c.method.layer.closes {
		skipped := make(route, start.distance) // Each of these steps goes to parent 0, the only one.
		c.route = append(c.route, skipped...)
	}
	return c
}

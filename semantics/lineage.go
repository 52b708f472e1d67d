package semantics

// indexAfter is how many names a layout looks up before it indexes its lineage. An index costs as much as a few lookups.
const indexAfter = 32

// A lineage lets lookup pass over the layers that only hand a name on to their one parent.
// Without it, asking a deep heir for a name from each of its layers would take quadratic time.
type lineage struct {
	declaring map[string]ancestor // the newest such layer that declares each name
	end       ancestor            // the first layer that has no parent or several, or modifies one
}

type ancestor struct {
	*layout
	distance int
}

func lineageOf(l *layout) *lineage {
	index := &lineage{map[string]ancestor{}, ancestor{l, 0}}
	for ; index.end.isPlainHeir(); index.end = (ancestor{index.end.parents[0], index.end.distance + 1}) {
		for name := range index.end.own.methods {
			if _, newer := index.declaring[name]; !newer {
				index.declaring[name] = index.end
			}
		}
	}
	return index
}

func (l *layout) isPlainHeir() bool {
	return len(l.parents) == 1 && len(l.own.Parents[0].Aliases)+len(l.own.Parents[0].Excludes) == 0
}

// lookUp gives what compose does, but for a route that nothing will follow.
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
		c.route = append(c.route, make(route, start.distance)...)
	}
	return c
}

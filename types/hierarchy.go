package types

import (
	"iter"
	"maps"
	"sort"
	"strings"
)

// A Class is a place in a hierarchy of single inheritance.
type Class struct {
	Name   string
	Parent *Class
	Depth  int
	// Broken says that the class or an ancestor has a parent that is missing or on a cycle.
	// Its members and supertypes are then not all known, and a checker must not complain of their lack.
	Broken bool
	// Cycle, in the first class declared on a cycle of inheritance, spells the cycle out.
	Cycle string

	children    []*Class
	declared    int // how many classes are declared before it
	first, last int // the class's number in preorder, and that of its last descendant
}

// Extends reports whether the class is the other one or a descendant of it.
func (c *Class) Extends(other *Class) bool { return other.first <= c.first && c.first <= other.last }

// Join returns the closest common ancestor of two classes, or nil.
func (c *Class) Join(other *Class) *Class {
	for c != nil && !other.Extends(c) {
		c = c.Parent
	}
	return c
}

// A Heading declares a class. Its Parent is "" for none.
type Heading struct{ Name, Parent string }

// A Hierarchy is a program's classes.
type Hierarchy struct {
	classes map[string]*Class
	// Ordered has every class after its parent.
	Ordered []*Class
}

// NewHierarchy arranges classes whose names are distinct. A class whose parent is
// missing or on a cycle is marked as broken, and put under the fallback class if there is one.
func NewHierarchy(headings []Heading, fallback string) *Hierarchy {
	h := &Hierarchy{classes: make(map[string]*Class, len(headings))}
	classes := make([]*Class, len(headings))
	for i, heading := range headings {
		classes[i] = &Class{Name: heading.Name, declared: i}
		h.classes[heading.Name] = classes[i]
	}
	for i, heading := range headings {
		classes[i].Parent = h.classes[heading.Parent]
		classes[i].Broken = heading.Parent != "" && classes[i].Parent == nil
	}
	markCycles(classes)
	var roots []*Class
	for _, c := range classes {
		if c.Broken {
			c.Parent = h.classes[fallback]
		}
		if c.Parent == nil {
			roots = append(roots, c)
		} else {
			c.Parent.children = append(c.Parent.children, c)
		}
	}
	for _, root := range roots {
		h.number(root)
	}
	return h
}

// markCycles walks up from each class until it meets one that has been seen. If that was on the same walk, it is on a
// cycle.
func markCycles(classes []*Class) {
	seenFrom := make(map[*Class]*Class, len(classes))
	for _, start := range classes {
		c := start
		for ; c != nil && seenFrom[c] == nil; c = c.Parent {
			seenFrom[c] = start
		}
		if c != nil && seenFrom[c] == start {
			markCycle(c)
		}
	}
}

// markCycle breaks every class of a cycle, and has the one that was declared first spell it out.
func markCycle(member *Class) {
	const maxNamed = 8
	earliest := member
	for c := member; !c.Broken; c = c.Parent {
		c.Broken = true
		if c.declared < earliest.declared {
			earliest = c
		}
	}
	names := []string{earliest.Name}
	for c := earliest.Parent; c != earliest; c = c.Parent {
		if len(names) == maxNamed {
			names = append(names, "…")
			break
		}
		names = append(names, c.Name)
	}
	earliest.Cycle = strings.Join(append(names, earliest.Name), " → ")
}

func (h *Hierarchy) number(c *Class) {
	c.first = len(h.Ordered)
	h.Ordered = append(h.Ordered, c)
	for _, child := range c.children {
		child.Depth, child.Broken = c.Depth+1, child.Broken || c.Broken
		h.number(child)
	}
	c.last = len(h.Ordered) - 1
}

// Class returns the class of a name, or nil.
func (h *Hierarchy) Class(name string) *Class { return h.classes[name] }

// Names yields the names of the classes.
func (h *Hierarchy) Names() iter.Seq[string] { return maps.Keys(h.classes) }

// Members is a table of what classes declare and inherit. Finding a member does not
// walk the hierarchy, so a deep one costs no more than a flat one. Its zero value is empty.
type Members[Member any] struct {
	byName map[string][]*declaredMember[Member]
}

type declaredMember[Member any] struct {
	owner  *Class
	member Member
	hides  *declaredMember[Member]
}

// Declare adds a member. Classes must declare theirs in the order of [Hierarchy.Ordered].
func (t *Members[Member]) Declare(owner *Class, name string, member Member) {
	if t.byName == nil {
		t.byName = map[string][]*declaredMember[Member]{}
	}
	t.byName[name] = append(t.byName[name], &declaredMember[Member]{owner, member, t.find(owner, name)})
}

// Lookup finds the member that a class declares or inherits, and the class that declares it.
// The owner is nil if there is no such member.
func (t *Members[Member]) Lookup(c *Class, name string) (member Member, owner *Class) {
	if d := t.find(c, name); d != nil {
		return d.member, d.owner
	}
	return member, nil
}

// find starts from the last declaration at or before the class in preorder. If that is not an ancestor's, one that it
// hides may be.
func (t *Members[Member]) find(c *Class, name string) *declaredMember[Member] {
	all := t.byName[name]
	after := sort.Search(len(all), func(i int) bool { return all[i].owner.first > c.first })
	if after == 0 {
		return nil
	}
	d := all[after-1]
	for d != nil && !c.Extends(d.owner) {
		d = d.hides
	}
	return d
}

// Names yields the names that a class declares or inherits.
func (t *Members[Member]) Names(c *Class) iter.Seq[string] {
	return func(yield func(string) bool) {
		for name := range t.byName {
			if t.find(c, name) != nil && !yield(name) {
				return
			}
		}
	}
}

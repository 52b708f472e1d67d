// Package showing reports a literal derivation to a [spec.Observer], in whole judgements.
//
// An environment or a store is too large to write out at each step. So it gets a name, such as S₂, the first time that
// it is shown, and a definition by how it differs from one that was shown before: S₂ = S₁[Int(5)/l₁]. Terms never
// change, so a judgement can be kept as it is, and spelt only if it turns out to be shown.
package showing

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	// recentMaps is how many of the latest maps of its sort a new one is compared with.
	recentMaps = 8
	// Unless all is asked for, a definition has at most mostEntries entries, and a string mostBytes bytes.
	mostEntries = 24
	mostBytes   = source.PhraseWidth
)

// names holds the names that one derivation has given to its environments, stores and objects.
type names struct {
	notation *notation.Notation
	all      bool

	known  map[term.Term]string // by identity
	counts map[string]int       // by stem
	recent map[*term.Sort][]*term.Map
	// definitions has one for each name that is new in the text being spelt.
	definitions []string
}

// spelling is a part of a derivation that has yet to be shown.
type spelling struct {
	names *names
	spell func() string
}

func (s spelling) Spell() (text string, definitions []string) {
	text = s.spell()
	definitions, s.names.definitions = s.names.definitions, nil
	return text, definitions
}

func (n *names) show(t term.Term) string {
	switch t := t.(type) {
	case *term.Map:
		return n.mapName(t)
	case term.Location:
		return notation.Numbered(n.notation.StemOf(term.Locations), int(t))
	case term.Text:
		if len(t) > mostBytes && !n.all {
			return term.Text(strings.ToValidUTF8(string(t[:mostBytes/2]), "")).String() + "…"
		}
	case term.List:
		return t.Join(", ", n.show)
	case term.Entry:
		return n.show(t.Key) + " ↦ " + n.show(t.Value)
	case *term.Node:
		if name, isNamed := n.known[t]; isNamed {
			return name
		}
		if t.Origin == nil {
			return n.showBuilt(t)
		}
	}
	return t.String()
}

// showBuilt spells a node that a rule has built. One that starts with another of its sort, as (new Main).main() does,
// has that in brackets.
func (n *names) showBuilt(node *term.Node) string {
	return node.Form.Spell(node.Parts, func(part term.Term) string {
		text := n.show(part)
		inner, isNode := part.(*term.Node)
		isBuilt := isNode && inner.Origin == nil && inner.Sort() == node.Sort()
		if isBuilt && term.Equal(node.Parts[0], part) && strings.Contains(text, " ") {
			return "(" + text + ")"
		}
		return text
	})
}

// define gives a term the next name that has a stem.
func (n *names) define(t term.Term, stem, definition string) string {
	n.counts[stem]++
	name := notation.Numbered(stem, n.counts[stem])
	n.known[t], n.definitions = name, append(n.definitions, name+" = "+definition)
	return name
}

// contextName names a value that stands before the turnstile, as Cool's so does, since every step would repeat it.
func (n *names) contextName(v *term.Node, stem string) string {
	if name, isNamed := n.known[v]; isNamed {
		return name
	}
	return n.define(v, stem, n.show(v))
}

func (n *names) mapName(m *term.Map) string {
	if name, isNamed := n.known[m]; isNamed {
		return name
	}
	base, changes := "", m.Entries
	if nearest := n.nearest(m); nearest != nil {
		base, changes = n.known[nearest], func() []term.Entry { return m.Since(nearest) }
	}
	entries := changes()
	if base != "" && len(entries) == 0 {
		n.known[m] = base
		return base
	}
	name := n.define(m, n.notation.StemOf(m.Sort()), base+"["+n.showEntries(m.Sort(), entries)+"]")
	recent := n.recent[m.Sort()]
	n.recent[m.Sort()] = append(recent[max(0, len(recent)+1-recentMaps):], m)
	return name
}

// nearest returns the recent map from which the fewest updates lead to m, or nil if it is simpler to start afresh.
func (n *names) nearest(m *term.Map) (nearest *term.Map) {
	fewest := m.Len()
	for _, earlier := range slices.Backward(n.recent[m.Sort()]) {
		changes, added := m.Since(earlier), 0
		for _, entry := range changes {
			if earlier.Get(entry.Key) == nil {
				added++
			}
		}
		keepsEveryKey := earlier.Len()+added == m.Len()
		if keepsEveryKey && (len(changes) < fewest || len(changes) == 0) {
			nearest, fewest = earlier, len(changes)
		}
		if nearest != nil && fewest <= 1 {
			break
		}
	}
	return nearest
}

func (n *names) showEntries(sort *term.Sort, entries []term.Entry) string {
	var shown []string
	for i, entry := range entries {
		if i == mostEntries && !n.all {
			shown = append(shown, fmt.Sprintf("… and %d more", len(entries)-i))
			break
		}
		shown = append(shown, n.notation.SpellEntry(sort, entry, n.show))
	}
	return strings.Join(shown, ", ")
}

package notation

import "github.com/sem-lang/sem/conformance/literal/internal/term"

// Maps declares the forms of a sort of finite functions. The map, the key and the value are given as metavariables,
// and an entry as a spelling that has those last two, such as "x ↦ l" or "l/x". The forms are:
//
//	E(x)                  the value at a key, which is undefined if there is none
//	E[x₁ ↦ l₁, …]         the map with some entries changed or added, from left to right
//	[x₁ ↦ l₁, …]          the map with only those entries
//	x ∈ dom(E), x ∉ dom(E)
func (n *Notation) Maps(sort *term.Sort, of, key, value string, entrySpellings ...string) {
	scope := New(n)
	entries := scope.Variables(term.NewSort("entry"), "entry")
	function := func(result *term.Sort, spelling string, meaning Meaning) *Form {
		return n.declare(&Form{Kind: Function, sort: result, Spelling: spelling, Meaning: meaning, scope: scope})
	}
	for _, spelling := range entrySpellings {
		entry := entryForm{of: sort, key: key}
		entry.Form = function(entries, spelling, Fn2(func(first, second term.Term) term.Entry {
			if entry.hasKeyFirst() {
				return term.Entry{Key: first, Value: second}
			}
			return term.Entry{Key: second, Value: first}
		}))
		n.entries = append(n.entries, entry)
	}
	function(n.sortOf(value), of+"("+key+")", Fn2((*term.Map).Get))
	function(sort, of+"[entry₁, …, entryₙ]", Fn2(updated))
	function(sort, "[entry₁, …, entryₙ]",
		Fn1(func(all term.List) *term.Map { return updated(term.EmptyMap(sort), all) }))
	function(term.Truths, key+" ∈ dom("+of+")",
		Fn2(func(k term.Term, m *term.Map) term.Bool { return m.Get(k) != nil }))
	function(term.Truths, key+" ∉ dom("+of+")",
		Fn2(func(k term.Term, m *term.Map) term.Bool { return m.Get(k) == nil }))
}

// An entryForm spells an entry of one sort of map.
type entryForm struct {
	*Form
	of  *term.Sort
	key string // its metavariable
}

func (f entryForm) hasKeyFirst() bool { return f.Layout().Holes[0].Name == f.key }

// entryFormOf returns the first form of an entry that was declared for a sort of map.
func (n *Notation) entryFormOf(sort *term.Sort) (entryForm, bool) {
	for _, parent := range n.parents {
		if form, found := parent.entryFormOf(sort); found {
			return form, true
		}
	}
	for _, form := range n.entries {
		if form.of == sort {
			return form, true
		}
	}
	return entryForm{}, false
}

func updated(m *term.Map, entries term.List) *term.Map {
	for _, item := range entries {
		entry := item.(term.Entry)
		m = m.With(entry.Key, entry.Value)
	}
	return m
}

// sortOf returns the sort of a stem that has been declared by now, or nil.
func (n *Notation) sortOf(name string) (sort *term.Sort) {
	for _, parent := range n.parents {
		if inherited := parent.sortOf(name); inherited != nil {
			sort = inherited
		}
	}
	for _, stem := range n.stems {
		if stem.name == name {
			sort = stem.sort
		}
	}
	return sort
}

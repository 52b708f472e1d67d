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
		var form *Form
		form = function(entries, spelling, Fn2(func(first, second term.Term) term.Entry {
			if form.Layout().Holes[0].Name == key {
				return term.Entry{Key: first, Value: second}
			}
			return term.Entry{Key: second, Value: first}
		}))
	}
	function(n.sortOf(value), of+"("+key+")", Fn2((*term.Map).Get))
	function(sort, of+"[entry₁, …, entryₙ]", Fn2(updated))
	function(sort, "[entry₁, …, entryₙ]", Fn1(func(all term.List) *term.Map { return updated(term.EmptyMap(sort), all) }))
	function(term.Truths, key+" ∈ dom("+of+")", Fn2(func(k term.Term, m *term.Map) term.Bool { return m.Get(k) != nil }))
	function(term.Truths, key+" ∉ dom("+of+")", Fn2(func(k term.Term, m *term.Map) term.Bool { return m.Get(k) == nil }))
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

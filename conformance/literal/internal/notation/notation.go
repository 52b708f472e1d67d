// Package notation reads rules as they are printed.
//
// A [Notation] is the grammar of one language's rules, as the opening pages of a definition give it. It has
// metavariables, each of a sort, and forms, each declared by an example in which metavariables mark the holes:
//
//	n.Variables(expression, "e")
//	n.Form(expression, "if e₁ then e₂ else e₃ fi")
//	n.Form(expression, "e₀.f(e₁, …, eₙ)")
//	n.Judgement("so, S, E ⊢ e : v, S′", "e", "v", "S′")
//	n.Function(location, "newloc(S)", "A location that S does not use.", Fn1(newloc))
//
// A form builds and matches phrases and values. A metafunction computes a term, and one whose result is a truth
// value serves as a side condition. A judgement is what rules derive: it has inputs, one of which is its subject,
// and outputs. Every notation has the connectives of logic.go besides.
//
// [Notation.Load] parses a rule into expressions over those forms, and checks that each metavariable has a value
// before it is used. The sorts decide between readings, so that O(x) is a look-up while e(arg) is a call.
//
// A declaration only records its text. The work waits for the first rule, so that it costs other commands nothing.
package notation

import (
	"maps"
	"slices"
	"sync"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// A Notation is the metavariables and forms in which some rules are written.
type Notation struct {
	// Abrupt is the sort of the results that pass up through a rule which does not mention them. It may be nil.
	Abrupt *term.Sort

	parents []*Notation
	stems   []stem
	forms   []*Form
	entries []entryForm

	gather   sync.Once
	sorts    map[string]*term.Sort // by stem, with the parents'
	allForms []*Form               // with the parents'
}

// A stem is a metavariable without its subscript and primes.
type stem struct {
	name string
	sort *term.Sort
}

// New returns a notation that starts with all that its parents have. A later stem hides an earlier one.
func New(parents ...*Notation) *Notation { return &Notation{parents: parents} }

// Variables declares the metavariables of a sort, and returns the sort. A rule may add subscripts and primes to them.
func (n *Notation) Variables(sort *term.Sort, stems ...string) *term.Sort {
	for _, name := range stems {
		n.stems = append(n.stems, stem{name, sort})
	}
	return sort
}

// Form declares a way to write a phrase or a value. Back quotes keep a word of the spelling from being a hole.
func (n *Notation) Form(sort *term.Sort, spelling string) *Form {
	return n.declare(&Form{Kind: Constructor, sort: sort, Spelling: spelling})
}

// Judgement declares a judgement form. The subject and the outputs are metavariables of the spelling.
// The subject is the phrase that the judgement is about, and every hole that is no output is an input.
func (n *Notation) Judgement(spelling, subject string, outputs ...string) *Form {
	return n.declare(&Form{Kind: Judgement, sort: judgements, Spelling: spelling, subject: subject, outputs: outputs})
}

// Function declares a metafunction. The definition is a sentence for the language's page.
// The meaning is zero for one that only rules which are not run use.
func (n *Notation) Function(result *term.Sort, spelling, definition string, meaning Meaning) *Form {
	return n.declare(&Form{Kind: Function, sort: result, Spelling: spelling, Definition: definition, Meaning: meaning})
}

// Condition declares a metafunction whose result is a truth value.
func (n *Notation) Condition(spelling, definition string, meaning Meaning) *Form {
	return n.Function(term.Truths, spelling, definition, meaning)
}

// Relation declares a side condition that also gives a term, as x :: τ ∈ Γ gives τ. The meaning computes that output
// from the other holes, and the condition is read as the equation between the two.
func (n *Notation) Relation(spelling, output, definition string, meaning Meaning) *Form {
	relation := n.Condition(spelling, definition, meaning)
	relation.outputs = []string{output}
	return relation
}

// Constant declares a word that stands for one term.
func (n *Notation) Constant(sort *term.Sort, word string, value term.Term) *Form {
	return n.Function(sort, "`"+word+"`", "", Fn0(func() term.Term { return value }))
}

// Words are the forms of some constants.
type Words []*Form

// Names declares words that stand for themselves, such as a built-in class or an operator.
func (n *Notation) Names(sort *term.Sort, words ...string) (forms Words) {
	for _, word := range words {
		forms = append(forms, n.Constant(sort, word, term.Name(word)))
	}
	return forms
}

// View declares a pattern that matches terms of several forms. Its meaning takes the term that is being matched, and
// gives the list of what fills the holes.
func (n *Notation) View(sort *term.Sort, spelling, definition string, meaning Meaning) {
	n.declare(&Form{Kind: View, sort: sort, Spelling: spelling, Definition: definition, Meaning: meaning})
}

func (n *Notation) declare(form *Form) *Form {
	if form.scope == nil {
		form.scope = n
	}
	n.forms = append(n.forms, form)
	return form
}

// Forms returns the forms that the notation declares or inherits, oldest first.
func (n *Notation) Forms() []*Form {
	n.gather.Do(n.inherit)
	return n.allForms
}

// Stems returns the sort of each metavariable that the notation declares or inherits.
func (n *Notation) Stems() map[string]*term.Sort {
	n.gather.Do(n.inherit)
	return n.sorts
}

func (n *Notation) inherit() {
	n.sorts = map[string]*term.Sort{}
	for _, parent := range n.parents {
		maps.Copy(n.sorts, parent.Stems())
		for _, form := range parent.Forms() {
			if !slices.Contains(n.allForms, form) {
				n.allForms = append(n.allForms, form)
			}
		}
	}
	for _, stem := range n.stems {
		n.sorts[stem.name] = stem.sort
	}
	n.allForms = append(n.allForms, n.forms...)
}

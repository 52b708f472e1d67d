// Package reduce shrinks a program, on its tree, for as long as it shows a disagreement.
//
// Asking sem about a candidate is cheap, and asking the other implementation may take
// seconds. So edits are tried in groups that grow while they succeed, sem
// first drops from each group the edits that would spoil the program, and an
// edit that once lost the disagreement is not tried again.
//
// Printing a tree loses comments, spellings and lexical errors. If the disagreement needs some of those habits,
// the reducer finds which, and puts them back into each text that it prints. A program that has no tree is
// shrunk as text.
//
// Terms:
//
//   - A part mirrors one node of a tree, in any language. An edit puts other parts, or none, in the place of some.
//   - A pass proposes edits of one kind, such as deleting a statement or folding a phrase to its value.
//   - A candidate is the text of the tree with some edits made. The [Oracle] judges it.
//   - A trail records which phrases sem evaluated before the outputs parted, and their values.
//
// [Cut] uses the same edits for another end: to take a feature out of a generated program, and keep the rest.
package reduce

import (
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// An Oracle judges candidates.
type Oracle interface {
	// Admits is the cheap test: that the text is still a fit program.
	Admits(text string) bool
	// Shows is the costly test, of an admitted text: that it still shows the disagreement.
	Shows(text string) bool
	// Watch has sem run the last text that showed it. It tells the watcher how many bytes of the output are agreed.
	Watch(watcher func(agreed int) spec.Observer)
	// Exhausted reports whether the reduction must stop.
	Exhausted() bool
}

// Reduce offers the oracle ever smaller texts.
func Reduce(text string, language *gen.Language, oracle Oracle) {
	r := newReducer(text, language, oracle)
	hasTree := r.adopt()
	if !hasTree {
		r.erase(paragraphsOf(r.text))
		hasTree = r.adopt()
	}
	if hasTree {
		r.shrinkTree()
	}
	if !hasTree || len(r.habits) > 0 {
		r.shrinkText()
	}
}

func (r *reducer) shrinkTree() {
	r.pass(idleDeletions)
	r.shrink(deletions, hoistings, foldings, narrowings, substitutions, voidings, inlinings, mergings)
	clear(r.refuted) // An edit that failed on a larger program may succeed on this one.
	r.shrink(deletions)
}

type reducer struct {
	Oracle
	language *gen.Language
	hints
	text    string // the smallest so far
	root    *part  // its tree, with the edits made in this pass
	habits  []habit
	refuted map[string]bool
	parsed  map[string][]*part // literals, by their text
}

func newReducer(text string, language *gen.Language, oracle Oracle) *reducer {
	return &reducer{
		Oracle: oracle, language: language, hints: hintsFor[language.Name], text: text,
		refuted: map[string]bool{}, parsed: map[string][]*part{},
	}
}

// accept makes a text the current one, if it is a fit program that shows the disagreement.
func (r *reducer) accept(text string) bool {
	if !r.Admits(text) || !r.Shows(text) {
		return false
	}
	r.text = text
	return true
}

// adopt makes the printed form of the program's tree the current text, if that still shows the disagreement, with or
// without the text's habits.
func (r *reducer) adopt() bool {
	if !r.parse() {
		return false
	}
	printed, ok := r.print()
	if !ok || r.accept(printed) {
		return ok
	}
	habits := habitsOf(r.language, r.text, printed)
	if len(habits) == 0 || !r.accept(dress(r.language, printed, habits)) {
		return false
	}
	r.habits = habits
	r.dropHabits(printed)
	return true
}

func (r *reducer) parse() bool {
	file, err := source.Decode("", []byte(r.text))
	if err != nil {
		return false
	}
	tree, errors := r.language.Parse(file)
	if errors.HasErrors() {
		tree, errors = r.language.Parse(&source.File{Text: plain(r.language, file.Text)})
	}
	if errors.HasErrors() {
		return false
	}
	r.root = mirror(tree)
	return true
}

// print fails for a tree that an edit has left without a part that the printer needs.
func (r *reducer) print() (text string, ok bool) {
	defer func() { ok = recover() == nil }()
	return dress(r.language, r.language.Print(r.root.tree()), r.habits), true
}

// shrink repeats passes until none of them helps.
func (r *reducer) shrink(passes ...pass) {
	const maxRounds = 30
	for round, before := 0, ""; round < maxRounds && r.text != before; round++ {
		before = r.text
		for _, pass := range passes {
			r.pass(pass)
		}
	}
}

func (r *reducer) pass(propose pass) {
	if r.Exhausted() || !r.parse() {
		return
	}
	edits := gen.Where(propose(r), func(e edit) bool { return !r.refuted[e.key()] })
	sift(r, edits, func(group []edit) bool {
		var made []edit
		sift(r, group, func(some []edit) bool {
			admitted, ok := r.admit(some)
			made = append(made, admitted...)
			return ok
		})
		return r.confirm(made)
	})
}

// sift offers all the edits to try, in groups. A group that is refused is offered again in halves.
func sift[Edit any](r *reducer, edits []Edit, try func([]Edit) bool) {
	for size, streak := len(edits), 0; len(edits) > 0 && !r.Exhausted(); {
		size = min(size, len(edits))
		switch {
		case try(edits[:size]):
			edits, streak = edits[size:], streak+1
			if streak > 1 {
				size *= 2
			}
		case size == 1:
			edits, streak = edits[1:], 0
		default:
			size, streak = size/2, 0
		}
	}
}

// admit makes the edits that still apply, and takes them back unless they leave a fit program.
func (r *reducer) admit(edits []edit) (made []edit, ok bool) {
	for _, e := range edits {
		if e.applies() {
			e.do()
			made = append(made, e)
		}
	}
	if len(made) == 0 {
		return nil, true
	}
	if text, ok := r.print(); ok && r.Admits(text) {
		return made, true
	}
	undo(made)
	return nil, false
}

// confirm keeps the edits if the disagreement is still there.
func (r *reducer) confirm(made []edit) bool {
	if len(made) == 0 {
		return true
	}
	if text, _ := r.print(); r.Shows(text) {
		r.text = text
		return true
	}
	undo(made)
	if len(made) == 1 {
		r.refuted[made[0].key()] = true
	}
	return false
}

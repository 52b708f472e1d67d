package notation

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// A Form is a spelling with holes.
type Form struct {
	Kind       Kind
	Spelling   string
	Definition string  // of a function or a view, in words
	Meaning    Meaning // of a function or a view

	sort    *term.Sort
	scope   *Notation // whose metavariables the spelling uses
	subject string
	outputs []string
	byCode  bool

	read   sync.Once
	layout *Layout // nil until it is read, since every start of sem declares all the forms
}

// A Kind says what a rule may do with a form.
type Kind int

// The kinds of form.
const (
	Constructor Kind = iota // builds a node, or matches one
	Function                // computes a term from its parts
	View                    // only matches
	Judgement               // is derived by rules
	Connective              // is part of every notation, and means what the engine makes of it
)

// A Layout is a form's spelling, taken apart.
type Layout struct {
	Holes []Hole
	// Inputs and Outputs are positions among a judgement's holes. Subject is a position among its inputs.
	Inputs, Outputs []int
	Subject         int

	symbols []symbol // what the parser must find, in order
	texts   []string // what stands before each hole, and after the last
}

// A Hole is a place in a form for one term of a sort, or for a list of them.
type Hole struct {
	Name   string // the metavariable that marks it
	Sort   *term.Sort
	IsList bool

	separator string // between the items of a list, with its spaces
}

// A symbol is a word or a sign, or else a hole.
type symbol struct {
	word       string
	hole       *Hole
	start, end int // in the spelling
}

// Sort returns the sort of the terms that the form gives.
func (f *Form) Sort() *term.Sort { return f.sort }

// ByCode says that a judgement is about a value, such as the receiver of a request, and returns the judgement. The
// phrase of a step is then the code that runs: see [Rule.Phrase].
func (f *Form) ByCode() *Form {
	f.byCode = true
	return f
}

// Of returns the node that has the given terms in the form's holes.
func (f *Form) Of(parts ...term.Term) *term.Node { return &term.Node{Form: f, Parts: parts} }

// Parts returns what fills the form's holes in a term, and whether the term has this form.
func (f *Form) Parts(t term.Term) ([]term.Term, bool) {
	node, ok := t.(*term.Node)
	if !ok || node.Form != f {
		return nil, false
	}
	return node.Parts, true
}

// String returns the form as a page shows it.
func (f *Form) String() string { return strings.ReplaceAll(f.Spelling, "`", "") }

// Spell writes the form with its holes filled.
func (f *Form) Spell(parts []term.Term, show func(term.Term) string) string {
	layout := f.Layout()
	var text strings.Builder
	texts := slices.Clone(layout.texts)
	for i, part := range parts {
		text.WriteString(texts[i])
		if list, ok := part.(term.List); ok {
			if len(list) == 0 { // (x₁, …, xₙ, e) is then (e).
				texts[i+1] = strings.TrimPrefix(texts[i+1], layout.Holes[i].separator)
			}
			text.WriteString(list.Join(layout.Holes[i].separator, show))
		} else {
			text.WriteString(show(part))
		}
	}
	return text.String() + texts[len(parts)]
}

// Layout returns the form's holes.
func (f *Form) Layout() *Layout {
	f.read.Do(f.readSpelling)
	return f.layout
}

func (f *Form) readSpelling() {
	l := &Layout{}
	f.layout = l
	l.symbols = f.joinLists(f.symbols())
	from := 0
	for _, s := range l.symbols {
		if s.hole == nil {
			continue
		}
		if s.hole.Name == f.subject {
			l.Subject = len(l.Inputs)
		}
		if slices.Contains(f.outputs, s.hole.Name) {
			l.Outputs = append(l.Outputs, len(l.Holes))
		} else {
			l.Inputs = append(l.Inputs, len(l.Holes))
		}
		l.Holes = append(l.Holes, *s.hole)
		l.texts = append(l.texts, strings.ReplaceAll(f.Spelling[from:s.start], "`", ""))
		from = s.end
	}
	l.texts = append(l.texts, strings.ReplaceAll(f.Spelling[from:], "`", ""))
	if len(l.Outputs) != len(f.outputs) || f.Kind == Judgement && l.Holes[l.Inputs[l.Subject]].Name != f.subject {
		panic(fmt.Sprintf("the judgement %s does not hold its subject and each output once", f))
	}
}

func (f *Form) symbols() []symbol {
	var symbols []symbol
	text := f.Spelling
	for start := skipSpace(text, 0); start < len(text); {
		s := symbol{start: start, end: endOfWord(text, start)}
		if quoted, ok := strings.CutPrefix(text[start:], "`"); ok {
			s.word, _, _ = strings.Cut(quoted, "`")
			s.end = start + len("``") + len(s.word)
		} else if v := scanVariable(f.scope.Stems(), text, start, false); v != nil && v.End >= s.end {
			s.hole, s.end = &Hole{Name: text[start:v.End], Sort: v.Sort}, v.End
		} else {
			s.word = text[start:s.end]
		}
		symbols, start = append(symbols, s), skipSpace(text, s.end)
	}
	return symbols
}

// joinLists makes one hole of each e₁, …, eₙ. The separator is one symbol, or none.
func (f *Form) joinLists(symbols []symbol) []symbol {
	for i := 1; i < len(symbols)-1; i++ {
		if symbols[i].word != ellipsis {
			continue
		}
		reach := 1
		if symbols[i-1].hole == nil {
			reach = 2
		}
		list := symbols[i-reach]
		list.hole.IsList, list.hole.separator = true, f.Spelling[list.end:symbols[i].start]
		list.end = symbols[i+reach].end
		symbols = slices.Replace(symbols, i-reach, i+reach+1, list)
		i -= reach
	}
	return symbols
}

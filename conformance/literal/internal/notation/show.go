package notation

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// SpellInputs writes a judgement as far as its last input, given the text of each. SpellOutputs writes the rest.
func (f *Form) SpellInputs(inputs []string) string {
	texts := f.Layout().texts
	var text strings.Builder
	for i, input := range inputs {
		text.WriteString(texts[i] + input)
	}
	closing := texts[len(inputs)]
	if len(f.outputs) > 0 {
		closing, _, _ = strings.Cut(closing, " ")
	}
	return text.String() + closing
}

// SpellOutputs writes the rest of a judgement, from the sign after its inputs on.
func (f *Form) SpellOutputs(outputs []string) string {
	texts := f.Layout().texts[len(f.Layout().Inputs):]
	_, text, _ := strings.Cut(texts[0], " ")
	for i, output := range outputs {
		text += output + texts[i+1]
	}
	return text
}

// StemOf returns the shortest metavariable of a sort, or else the sort's name.
func (n *Notation) StemOf(sort *term.Sort) string {
	shortest := ""
	for stem, of := range n.Stems() {
		if of == sort && (shortest == "" || cmp.Or(len(stem)-len(shortest), cmp.Compare(stem, shortest)) < 0) {
			shortest = stem
		}
	}
	return cmp.Or(shortest, sort.Name)
}

// SpellEntry writes an entry of a map as the notation's updates of that sort of map do.
func (n *Notation) SpellEntry(sort *term.Sort, entry term.Entry, show func(term.Term) string) string {
	switch form, found := n.entryFormOf(sort); {
	case !found:
		return show(entry)
	case form.hasKeyFirst():
		return form.Spell([]term.Term{entry.Key, entry.Value}, show)
	default:
		return form.Spell([]term.Term{entry.Value, entry.Key}, show)
	}
}

// Numbered returns a stem with a number for its subscript.
func Numbered(stem string, number int) string { return stem + subscripted(strconv.Itoa(number)) }

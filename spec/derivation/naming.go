package derivation

import "github.com/sem-lang/sem/spec"

// naming spells out whole judgements. It comes after every stage that leaves steps out, so that each environment
// and store is defined where the reader first meets it.
type naming struct {
	sink
	open int // steps
}

func (n *naming) begin(g goal) {
	var definitions []string
	if g.whole != nil {
		g.subject = g.phrase
		g.phrase, definitions = g.whole.Spell()
	}
	// A root has nowhere before it to hold its definitions.
	isRoot := n.open == 0
	if !isRoot {
		n.define(definitions, g.moment)
	}
	n.sink.begin(g)
	if isRoot {
		n.define(definitions, g.moment)
	}
	n.open++
}

func (n *naming) note(held note) {
	if held.Whole != nil {
		var definitions []string
		held.Text, definitions = held.Whole.Spell()
		n.define(definitions, held.moment)
	}
	n.sink.note(held)
}

func (n *naming) end(c conclusion) {
	if c.whole != nil {
		var definitions []string
		c.result, definitions = c.whole.Spell()
		n.define(definitions, c.moment)
	}
	n.open--
	n.sink.end(c)
}

func (n *naming) define(definitions []string, at moment) {
	for _, text := range definitions {
		n.sink.note(note{Note: spec.Note{Kind: spec.Defined, Text: text}, moment: at})
	}
}

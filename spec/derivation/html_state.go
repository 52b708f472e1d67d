package derivation

import "github.com/sem-lang/sem/spec/replay"

// A pageChange is a [replay.Change] for the page's picture. Its texts and values are numbers in the page's tables.
type pageChange struct {
	Kind       replay.ChangeKind `json:"kind"`
	Box        int               `json:"box,omitempty"`
	Label      int               `json:"label,omitempty"`
	Slots      []pageSlot        `json:"slots,omitempty"` // the one that is set, or all those of a call or a box
	Old        int               `json:"old,omitempty"`
	Index      int               `json:"index,omitempty"`
	Count      int               `json:"count,omitempty"`    // of the slots released, or the elements removed
	Elements   [][2]int          `json:"elements,omitempty"` // each a key and a value
	Global     bool              `json:"global,omitempty"`
	Collection bool              `json:"collection,omitempty"`
}

type pageSlot struct {
	Name  int `json:"name"`
	Cell  int `json:"cell,omitempty"`
	Value int `json:"value,omitempty"`
}

func (e *explorer) pageChange(c replay.Change) pageChange {
	switch c.Kind {
	case replay.Declared, replay.Assigned, replay.FieldSet:
		c.Slots = []replay.Slot{c.Slot}
	case replay.Spliced:
		c.Count = len(c.Removed)
	}
	return pageChange{
		Kind: c.Kind, Box: c.Box, Label: e.texts.number(c.Label), Old: e.values.number(c.Old),
		Index: c.Index, Count: c.Count, Global: c.Global, Collection: c.Collection,
		Slots: each(c.Slots, e.pageSlot), Elements: each(c.Elements, e.pageElement),
	}
}

func (e *explorer) pageSlot(s replay.Slot) pageSlot {
	return pageSlot{e.texts.number(s.Name), s.Cell, e.values.number(s.Value)}
}

func (e *explorer) pageElement(element replay.Element) [2]int {
	return [2]int{e.values.number(element.Key), e.values.number(element.Value)}
}

func (e *explorer) pageValue(v replay.Value) [2]int { return [2]int{e.texts.number(v.Text), v.Box} }

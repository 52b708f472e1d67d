package derivation

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/source"
)

// A watch picks, from the changes to the state, the writes to the variables and fields that have some names.
// A change to a collection counts as a write to whichever of them last took it.
type watch struct {
	names       []string
	calls       []string         // the labels of the calls in progress
	holders     map[int]string   // the name that last took each collection
	collections map[int]struct{} // the boxes that are collections
	met         map[string]bool  // the names of all variables and fields
	writes      int
}

// A write is a new value of a watched place. It has no old value if it is the first.
type write struct {
	Place string `json:"place"`
	Old   string `json:"old,omitempty"`
	New   string `json:"new"`
}

func newWatch(names string) *watch {
	return &watch{
		names: each(strings.Split(names, ","), strings.TrimSpace), calls: []string{programLabel},
		holders: map[int]string{}, collections: map[int]struct{}{}, met: map[string]bool{},
	}
}

func (w write) String() string {
	if w.Old == "" {
		return w.Place + " starts as " + w.New
	}
	return w.Place + ": " + w.Old + " ⇝ " + w.New
}

// pick returns the writes in a change.
func (w *watch) pick(c replay.Change) (writes []write) {
	switch c.Kind {
	case replay.Called:
		w.calls = append(w.calls, c.Label)
	case replay.Returned:
		w.calls = w.calls[:len(w.calls)-1]
	case replay.Declared, replay.Assigned:
		writes = w.pickSlot(c.Slot, c.Old, "")
	case replay.FieldSet:
		writes = w.pickSlot(c.Slot, c.Old, c.Label)
	case replay.Made:
		writes = w.pickMade(c)
	case replay.Spliced:
		writes = w.pickSplice(c)
	case replay.Released:
	}
	w.writes += len(writes)
	return writes
}

// pickSlot takes a variable, or a field of the given object.
func (w *watch) pickSlot(slot replay.Slot, old replay.Value, object string) []write {
	w.met[slot.Name] = true
	isNamed := func(name string) bool { return w.isNamed(name, slot.Name, object) }
	if slot.Value == (replay.Value{}) || !slices.ContainsFunc(w.names, isNamed) {
		return nil
	}
	place := strings.TrimPrefix(object+"."+slot.Name, ".")
	if w.holders[old.Box] == place {
		delete(w.holders, old.Box)
	}
	if _, isCollection := w.collections[slot.Value.Box]; isCollection {
		w.holders[slot.Value.Box] = place
	}
	return []write{{place, old.Text, slot.Value.Text}}
}

// isNamed lets a name be qualified: a field by its object or that object's class, and a variable by its method.
// An object's name stands for all its fields.
func (w *watch) isNamed(name, slot, object string) bool {
	qualifier, isQualified := strings.CutSuffix(name, "."+slot)
	switch class, _, _ := strings.Cut(object, "#"); {
	case !isQualified:
		return name == slot || name == object && object != ""
	case object != "":
		return qualifier == object || qualifier == class
	}
	return spec.View{In: qualifier}.Covers(spec.Goal{Routine: w.calls[len(w.calls)-1]})
}

func (w *watch) pickMade(c replay.Change) (writes []write) {
	for _, slot := range c.Slots {
		if !slot.Captured {
			writes = append(writes, w.pickSlot(slot, replay.Value{}, c.Label)...)
		}
	}
	if !c.Collection {
		return writes
	}
	w.collections[c.Box] = struct{}{}
	if slices.Contains(w.names, c.Label) {
		writes = append(writes, write{Place: c.Label, New: listed(c.Elements)})
	}
	return writes
}

func (w *watch) pickSplice(c replay.Change) []write {
	place := c.Label
	if holder, isHeld := w.holders[c.Box]; isHeld {
		place += " in " + holder
	} else if !slices.Contains(w.names, c.Label) {
		return nil
	}
	return []write{{fmt.Sprintf("%s, at element %d", place, c.Index+1), listed(c.Removed), listed(c.Elements)}}
}

func listed(elements []replay.Element) string {
	texts := each(elements[:min(len(elements), maxPicturedElements)], replay.Element.String)
	if len(elements) > len(texts) {
		texts = append(texts, fmt.Sprintf("… %d more", len(elements)-len(texts)))
	}
	return "[" + strings.Join(texts, ", ") + "]"
}

// remark counts the writes, and helps with the names if there were none.
func (w *watch) remark() string {
	const mostNames = 20
	flag := "--watch " + strings.Join(w.names, ",")
	if w.writes > 0 {
		return flag + " finds " + source.Count(w.writes, "write") + "."
	}
	names := slices.Sorted(maps.Keys(w.met))
	switch {
	case len(names) == 0:
		return flag + " finds no write; the run has no variable or field."
	case len(names) > mostNames:
		names = append(names[:mostNames], "others")
	}
	return flag + " finds no write; the run's variables and fields are " + source.List(names, "and") + "."
}

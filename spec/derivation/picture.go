package derivation

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/internal/quote"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/source"
)

// The most that a picture shows, unless the view asks for all.
const (
	maxPicturedCalls    = 12
	maxPicturedBoxes    = 80
	maxPicturedElements = 20
)

// A picture is a state as it is drawn: the calls in progress and the boxes that they reach.
// The changes that one visit made are marked.
type picture struct {
	Phrase  string       `json:"phrase,omitempty"`
	Span    *spec.Range  `json:"span,omitempty"`
	Visit   int          `json:"visit,omitempty"`
	Visits  int          `json:"visits,omitempty"`
	Failure string       `json:"failure,omitempty"`
	Result  replay.Value `json:"result,omitzero"`
	Calls   []panel      `json:"calls"` // outermost first
	Boxes   []panel      `json:"boxes"`
	Remarks []string     `json:"remarks,omitempty"`
}

// A panel is a call or a box in a picture.
type panel struct {
	Box      int     `json:"box,omitempty"`
	Label    string  `json:"label"`
	Line     int     `json:"line,omitempty"` // from which a call was made
	New      bool    `json:"new,omitempty"`
	Slots    []entry `json:"slots,omitempty"`
	Elements []entry `json:"elements,omitzero"` // nil unless the box is a collection
	Removed  string  `json:"removed,omitempty"`
}

// An entry is a slot or an element of a panel.
type entry struct {
	Name     string       `json:"name,omitempty"`
	Key      replay.Value `json:"key,omitzero"`
	Value    replay.Value `json:"value"`
	Captured bool         `json:"captured,omitempty"`
	Changed  bool         `json:"changed,omitempty"`
	Old      string       `json:"old,omitempty"`
}

// fill takes the calls and boxes from a state. The step's result keeps a box from being garbage, as a variable does.
func (p *picture) fill(s *state, result replay.Value, all bool) {
	const outermostCalls = 3
	calls := s.calls
	if len(calls) > 1 && len(calls[0].slots) == 0 {
		calls = calls[1:]
	}
	roots := append(slices.Clone(calls), &card{slots: []replay.Slot{{Value: result}}})
	slices.Reverse(roots) // If some boxes must be left out, those nearest to the step stay.
	boxes := s.reachable(roots)
	if extra := len(calls) - maxPicturedCalls; extra > 1 && !all {
		gap := &card{label: fmt.Sprintf("⋯ %d calls", extra)}
		calls = slices.Concat(calls[:outermostCalls], []*card{gap}, calls[outermostCalls+extra:])
	}
	if extra := len(boxes) - maxPicturedBoxes; extra > 0 && !all {
		boxes = boxes[:maxPicturedBoxes]
		p.Remarks = append(p.Remarks, "Left out: the farthest "+source.Count(extra, "object")+", which --all shows.")
	}
	slices.SortFunc(boxes, func(a, b *card) int { return a.number - b.number })
	toPanel := func(c *card) panel { return s.panel(c, all) }
	p.Result, p.Calls, p.Boxes = result, each(calls, toPanel), each(boxes, toPanel)
}

// panel leaves out a variable that has no value yet, since its declaration may not have been reached.
func (s *state) panel(c *card, all bool) panel {
	p := panel{Box: c.number, Label: c.label, New: c.isNew}
	if c.call != nil && c.call.Span.File != nil {
		p.Line = c.call.Span.File.LineOf(c.call.Span.Start)
	}
	for i := range c.slots {
		slot, m, marked := s.slot(c, i)
		if slot.Value == (replay.Value{}) && slot.Cell != 0 {
			continue
		}
		e := entry{Name: slot.Name, Value: slot.Value, Captured: slot.Captured, Changed: marked}
		if !c.isNew && m.old != slot.Value {
			e.Old = m.old.Text
		}
		p.Slots = append(p.Slots, e)
	}
	if c.collection {
		p.Elements = c.pictureElements(all)
	}
	if len(c.removed) > 0 && !c.isNew {
		p.Removed = listed(c.removed)
	}
	return p
}

// pictureElements shows the part of a long collection around its first change.
func (c *card) pictureElements(all bool) []entry {
	from, to := 0, len(c.elements)
	if to > maxPicturedElements && !all {
		from = max(0, min(slices.Index(c.changed, true)-maxPicturedElements/2, to-maxPicturedElements))
		to = from + maxPicturedElements
	}
	gap := func(count int) []entry {
		if count == 0 {
			return nil
		}
		return []entry{{Value: replay.Value{Text: fmt.Sprintf("… %d more", count)}}}
	}
	entries := append([]entry{}, gap(from)...)
	for i := from; i < to; i++ {
		e := c.elements[i]
		entries = append(entries, entry{Key: e.Key, Value: e.Value, Changed: c.changed != nil && c.changed[i]})
	}
	return append(entries, gap(len(c.elements)-to)...)
}

// caption says which moment the picture shows.
func (p *picture) caption(options Options) string {
	switch {
	case p.Span == nil:
		return ""
	case options.Selects() && p.Failure != "":
		return fmt.Sprintf("%s:%d, at the failure in %s", p.Span.File, p.Span.Line, p.Phrase)
	case options.Selects():
		return fmt.Sprintf("%s:%d, after %s", p.Span.File, p.Span.Line, p.Phrase)
	case p.Failure != "":
		return options.Title + ", at the failure"
	}
	return options.Title + ", after its last change"
}

func (p *picture) write(out *bufio.Writer, options Options) {
	switch options.Format {
	case spec.JSON:
		p.Calls, p.Boxes = append([]panel{}, p.Calls...), append([]panel{}, p.Boxes...)
		fmt.Fprintf(out, "%s\n", quote.JSON(p))
	case spec.DOT:
		p.writeDOT(out, options)
	default:
		for _, line := range p.lines(options) {
			out.WriteString(source.Visible(line) + "\n")
		}
	}
}

// lines gives a line to each call and each box. One that the step changed has a star.
func (p *picture) lines(options Options) (lines []string) {
	if p.Span == nil {
		return p.Remarks
	}
	lines = append(lines, "── "+p.caption(options))
	if p.Failure != "" {
		lines = append(lines, "✗ "+p.Failure)
	}
	if p.Result.Text != "" {
		lines = append(lines, "⇓ "+p.Result.Text)
	}
	lines = append(lines, panelLines("Calls, innermost last", p.Calls)...)
	lines = append(lines, panelLines("Objects", p.Boxes)...)
	if len(p.Remarks) > 0 {
		lines = append(append(lines, ""), p.Remarks...)
	}
	return lines
}

func panelLines(heading string, panels []panel) []string {
	if len(panels) == 0 {
		return nil
	}
	width := slices.Max(each(panels, func(p panel) int { return len([]rune(p.title())) }))
	lines := []string{"", heading}
	for _, p := range panels {
		facts, margin := each(p.Slots, entry.String), " "
		if p.Elements != nil {
			facts = append(facts, "["+strings.Join(each(p.Elements, entry.String), ", ")+"]")
		}
		if p.Removed != "" {
			facts = append(facts, "taken out: "+p.Removed)
		}
		isChanged := func(e entry) bool { return e.Changed }
		if p.New || p.Removed != "" || slices.ContainsFunc(slices.Concat(p.Slots, p.Elements), isChanged) {
			margin = "*"
		}
		line := fmt.Sprintf("%s %-*s  %s", margin, width, p.title(), strings.Join(facts, ", "))
		lines = append(lines, strings.TrimRight(line, " "))
	}
	return lines
}

func (p panel) title() string {
	switch {
	case p.Line > 0:
		return fmt.Sprintf("%s, from line %d", p.Label, p.Line)
	case p.New:
		return p.Label + " (new)"
	}
	return p.Label
}

// noValue stands for the value of a field that has none yet.
const noValue = "?"

func (e entry) String() string {
	text := replay.Element{Key: e.Key, Value: replay.Value{Text: cmp.Or(e.Value.Text, noValue)}}.String()
	if e.Old != "" {
		text = e.Old + " ⇝ " + text
	}
	if e.Name == "" {
		return text
	}
	return e.Name + " ↦ " + text
}

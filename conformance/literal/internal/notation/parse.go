package notation

import (
	"cmp"
	"maps"
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax/source"
)

// The parser works bottom up, since a notation is ambiguous until its sorts are known. For each place in the text it
// finds every reading that starts there: first those that start with a word, and then those whose first hole takes a
// reading that it already has. Of the readings with one extent and one sort, it keeps the one with the fewest forms.

// These limits bound the parser's work, however long or ambiguous a user's text is.
const (
	maxLength = 1000
	maxWork   = 200_000
)

type parser struct {
	text  string
	stems map[string]*term.Sort
	forms []*Form

	chart    map[int][]reading
	work     int
	furthest int // the end of the last word or metavariable that fitted some form
}

// A reading is one way to understand a stretch of the text.
type reading struct {
	expr Expr
	sort *term.Sort
	end  int
	cost int
	// doubt is a part that can be read in another way at the same cost, or nil.
	doubt Expr
}

// Parse reads an expression of the given sort. Its variables have no slots yet.
func (n *Notation) Parse(text string, sort *term.Sort) (Expr, *Error) {
	if len(text) > maxLength {
		return nil, errorAt(0, "this is longer than %d bytes", maxLength)
	}
	p := &parser{text: text, stems: indexStems(), chart: map[int][]reading{}}
	p.forms = slices.Concat(logic.Forms(), n.Forms())
	maps.Copy(p.stems, n.Stems())
	stopsShort := func(r reading) bool { return skipSpace(text, r.end) < len(text) }
	whole := slices.DeleteFunc(p.readingsFor(sort, 0), stopsShort)
	switch {
	case p.work > maxWork:
		return nil, errorAt(0, "this can be read in too many ways; split it, or add brackets")
	case len(whole) == 0:
		return nil, p.complaint(sort)
	case whole[0].doubt != nil:
		at := whole[0].doubt.Where()
		return nil, errorAt(at.Start, "%s can be read in two ways; add brackets", text[at.Start:at.End])
	}
	return whole[0].expr, nil
}

// indexStems returns the metavariables that count the items of a list, unless a notation has another use for them.
func indexStems() map[string]*term.Sort {
	stems := map[string]*term.Sort{}
	for letter, count := range ranges {
		stems[letter], stems[count] = term.Integers, term.Integers
	}
	return stems
}

func (p *parser) complaint(wanted *term.Sort) *Error {
	at := skipSpace(p.text, p.furthest)
	if at == len(p.text) {
		return errorAt(0, "%s is not a whole %s; is a part missing, or of the wrong sort?", p.text, wanted.Name)
	}
	word := p.text[at:endOfWord(p.text, at)]
	if !isWordCharacter(word[0]) || scanVariable(p.stems, p.text, at, true) != nil || slices.Contains(p.words(), word) {
		return errorAt(at, "%s does not fit here in any form of the notation", word)
	}
	hint := source.DidYouMean(word, slices.Values(p.words()))
	return errorAt(at, "%s is neither a metavariable nor a word of the notation%s", word, hint)
}

func (p *parser) words() []string {
	var words []string
	for _, form := range p.forms {
		for _, s := range form.Layout().symbols {
			words = append(words, s.word)
		}
	}
	return words
}

// readingsAt returns every reading that starts at a place, shortest first.
func (p *parser) readingsAt(at int) []reading {
	at = skipSpace(p.text, at)
	if known, ok := p.chart[at]; ok {
		return known
	}
	var settled []reading
	for waiting := p.openings(at); len(waiting) > 0 && p.work <= maxWork; p.work += len(waiting) {
		least := slices.MinFunc(waiting, compareReadings)
		isRival := func(r reading) bool { return r.end == least.end && r.sort == least.sort }
		isNew := !slices.ContainsFunc(settled, isRival)
		best := cheapest(slices.DeleteFunc(slices.Clone(waiting), func(r reading) bool { return !isRival(r) }))
		waiting = slices.DeleteFunc(waiting, isRival)
		if isNew {
			settled = append(settled, best)
			waiting = append(waiting, p.continuations(at, best)...)
		}
	}
	p.chart[at] = settled
	return settled
}

func compareReadings(a, b reading) int {
	return cmp.Or(cmp.Compare(a.end, b.end), cmp.Compare(a.cost, b.cost))
}

// cheapest returns the best of some readings of one stretch, in doubt if another is as good.
func cheapest(rivals []reading) reading {
	slices.SortStableFunc(rivals, compareReadings)
	best := rivals[0]
	if len(rivals) > 1 && rivals[1].cost == best.cost && !Same(rivals[1].expr, best.expr) {
		best.doubt = best.expr
	}
	return best
}

// openings returns the readings that start at a place with something other than a hole.
func (p *parser) openings(at int) []reading {
	var found []reading
	if v := scanVariable(p.stems, p.text, at, false); v != nil {
		found = append(found, reading{expr: v, sort: v.Sort, end: v.End})
	} else if v := scanVariable(p.stems, p.text, at, true); v != nil {
		const guess = 2 // dearer than a word that is spelt the same
		found = append(found, reading{expr: v, sort: v.Sort, end: v.End, cost: guess})
	}
	if c := scanConstant(p.text, at); c != nil {
		found = append(found, reading{expr: c, sort: c.Value.Sort(), end: c.End})
	}
	found = append(found, p.bracketed(at)...)
	for _, form := range p.forms {
		if symbols := form.Layout().symbols; symbols[0].hole == nil {
			found = append(found, p.complete(partial{form: form, start: at, end: at}, symbols)...)
		}
	}
	return found
}

// bracketed returns the readings in which round brackets only group. They lose to a form that has such brackets.
func (p *parser) bracketed(at int) []reading {
	inside := p.word(at, "(")
	if inside < 0 {
		return nil
	}
	var found []reading
	for _, r := range p.readingsAt(inside) {
		r.end, r.cost = p.word(r.end, ")"), r.cost+2
		if r.end >= 0 {
			found = append(found, r)
		}
	}
	return found
}

// continuations returns the readings that have the given one in their first hole.
func (p *parser) continuations(at int, first reading) []reading {
	var found []reading
	for _, form := range p.forms {
		symbols := form.Layout().symbols
		hole := symbols[0].hole
		if hole == nil || hole.Sort != alike && !hole.Sort.Includes(first.sort) {
			continue
		}
		start := partial{form: form, start: at, firstSort: first.sort}
		fillings := []reading{first}
		if hole.IsList {
			fillings = p.longerLists(hole, start, []reading{first})
		}
		for _, filling := range fillings {
			found = append(found, p.complete(start.with(filling), symbols[1:])...)
		}
	}
	return found
}

// A partial is a form whose first symbols have been found.
type partial struct {
	form       *Form
	start, end int
	parts      []reading
	firstSort  *term.Sort
}

func (f partial) with(part reading) partial {
	f.parts, f.end = append(slices.Clip(f.parts), part), part.end
	return f
}

// compound fills the form's holes. A relation becomes an equation between its output and a function of its inputs.
func (f partial) compound(parts []Expr) *Compound {
	whole := &Compound{Extent{f.start, f.end}, f.form, parts}
	if f.form.Kind != Function || len(f.form.outputs) == 0 {
		return whole
	}
	function := &Compound{whole.Extent, f.form, whole.Inputs()}
	return &Compound{whole.Extent, Equation, append(whole.Outputs(), function)}
}

// complete returns the readings in which the rest of a form's symbols follow.
func (p *parser) complete(f partial, rest []symbol) []reading {
	if len(rest) == 0 {
		exprs, whole := combine(f.parts)
		whole.expr = f.compound(exprs)
		whole.sort, whole.end, whole.cost = f.form.sort, f.end, whole.cost+1
		return []reading{whole}
	}
	hole := rest[0].hole
	if hole == nil {
		f.end = p.word(f.end, rest[0].word)
		if f.end < 0 {
			return nil
		}
		return p.complete(f, rest[1:])
	}
	var fillings, found []reading
	if hole.IsList {
		fillings = p.longerLists(hole, f, nil)
	} else {
		fillings = p.fillings(hole, f, f.end)
	}
	for _, filling := range fillings {
		found = append(found, p.complete(f.with(filling), rest[1:])...)
	}
	return found
}

// combine returns the expressions of some readings, and a reading that has their cost and their doubt.
func combine(parts []reading) (exprs []Expr, whole reading) {
	for _, part := range parts {
		exprs = append(exprs, part.expr)
		whole.cost, whole.doubt = whole.cost+part.cost, cmp.Or(whole.doubt, part.doubt)
	}
	return exprs, whole
}

// word returns the end of a word that comes next, or -1.
func (p *parser) word(at int, word string) int {
	end := scanText(p.text, skipSpace(p.text, at), word)
	if end < 0 || !endsWord(p.text, end) {
		return -1
	}
	p.furthest = max(p.furthest, end)
	return end
}

// fillings returns the best reading of each length that can fill a hole from a place on.
func (p *parser) fillings(hole *Hole, f partial, at int) []reading {
	if hole.Sort == alike {
		return p.best(at, f.firstSort.Overlaps)
	}
	return p.readingsFor(hole.Sort, at)
}

func (p *parser) readingsFor(sort *term.Sort, at int) []reading {
	if all := p.readingsAt(at); len(all) > 0 && at == 0 {
		p.furthest = max(p.furthest, all[len(all)-1].end)
	}
	return p.best(at, sort.Includes)
}

func (p *parser) best(at int, fits func(*term.Sort) bool) []reading {
	if p.work++; p.work > maxWork {
		return nil
	}
	fitting := slices.DeleteFunc(slices.Clone(p.readingsAt(at)), func(r reading) bool { return !fits(r.sort) })
	var found []reading
	for len(fitting) > 0 {
		n := 1
		for n < len(fitting) && fitting[n].end == fitting[0].end {
			n++
		}
		found, fitting = append(found, cheapest(fitting[:n])), fitting[n:]
		p.furthest = max(p.furthest, found[len(found)-1].end)
	}
	return found
}

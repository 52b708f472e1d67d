package reduce

import (
	"math"
	"slices"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Censor says what is to be cut out of a program.
type Censor interface {
	// Unwanted returns the places in a text that must go. A place with no file cannot be cut.
	Unwanted(text string) []source.Span
	// Admits reports whether a text is still a fit program.
	Admits(text string) bool
	// Observe has sem run a text.
	Observe(text string, observer spec.Observer)
	// Exhausted reports whether the cutting must stop.
	Exhausted() bool
}

// Cut takes the unwanted places out of a program and keeps as much else as it can. It first tries to replace the
// very phrase at each place, by its value or by one of its parts, and then ever larger phrases around it.
// It reports whether no such place is left.
func Cut(text string, language *gen.Language, censor Censor) (cut string, clean bool) {
	const maxReach = 12
	oracle := &lenient{censor, text}
	r := newReducer(text, language, oracle)
	places := censor.Unwanted(text)
	for reach := 0; len(places) > 0 && reach <= maxReach && !r.Exhausted(); {
		if slices.ContainsFunc(places, func(place source.Span) bool { return place.File == nil }) {
			break
		}
		before := r.text
		r.pass(func(r *reducer) []edit { return r.cuts(places, reach) })
		if r.text == before {
			reach++
		} else {
			places = censor.Unwanted(r.text)
		}
	}
	return r.text, len(places) == 0
}

// lenient makes an [Oracle] of a Censor. Cutting has no disagreement to keep, so it takes any fit program.
type lenient struct {
	Censor
	last string
}

func (l *lenient) Shows(text string) bool {
	l.last = text
	return true
}

func (l *lenient) Watch(watcher func(agreed int) spec.Observer) {
	l.Observe(l.last, watcher(math.MaxInt))
}

// cuts proposes to replace the phrases that lie so many levels above some places.
func (r *reducer) cuts(places []source.Span, reach int) []edit {
	unwanted, targets := map[*part]bool{}, map[*part]bool{}
	for _, place := range places {
		p := r.root.innermostAround(place)
		unwanted[p] = true
		for range reach {
			if p.parent != nil {
				p = p.parent
			}
		}
		targets[p] = true
	}
	isUnwanted := func(p *part) bool { return unwanted[p] }
	keepsOne := func(p *part) bool { return isUnwanted(p) || slices.ContainsFunc(p.all(), isUnwanted) }
	foldings := r.foldingsOf(gen.Where(r.root.all(), func(p *part) bool { return targets[p] }))
	return gen.Where(slices.Concat(foldings, hoistings(r), deletions(r)), func(e edit) bool {
		target, with := e[0].target, e[0].with
		if reach > 0 {
			return targets[target] && !slices.ContainsFunc(with, keepsOne)
		}
		// Dropping an optional part, such as an initialiser, may change a phrase's rule.
		return targets[target] || targets[target.parent] && len(with) == 0 && !target.listed()
	})
}

func (p *part) innermostAround(place source.Span) *part {
	for _, child := range p.children {
		if child.File != nil && child.Start <= place.Start && place.End <= child.End {
			return child.innermostAround(place)
		}
	}
	return p
}

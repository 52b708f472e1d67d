package derivation

import (
	"slices"

	"github.com/sem-lang/sem/spec"
)

// A part is something inside a step: a *step, a note or an omission.
type part interface {
	resend(sink)
	// summary is the omission that would stand for the part.
	summary() omission
}

// A step is a recorded derivation.
type step struct {
	goal       goal
	conclusion conclusion
	parts      []part

	inside  omission // sums up the parts
	height  int      // in levels of premises
	settled int      // how many of the first parts will stay
}

func (n note) resend(s sink)     { s.note(n) }
func (o omission) resend(s sink) { s.omit(o) }

func (s *step) resend(to sink) {
	to.begin(s.goal)
	resend(s.parts, to)
	to.end(s.conclusion)
}

func resend(parts []part, to sink) {
	for _, p := range parts {
		p.resend(to)
	}
}

func (s *step) summary() omission {
	all := s.goal.summary()
	all.add(s.inside)
	return all
}

func (s *step) add(p part) {
	s.parts = append(s.parts, p)
	s.inside.add(p.summary())
	s.height = max(s.height, heightOf(p))
}

func heightOf(p part) int {
	if s, ok := p.(*step); ok {
		return 1 + s.height
	}
	return 0
}

// collapse leaves only the step's conclusion.
func (s *step) collapse(tooDeep bool) {
	s.inside.tooDeep = tooDeep
	s.parts, s.height = s.inside.inPlaceOf(s.conclusion), 0
}

// latestParts is how many of its last parts a step keeps when it cannot keep them all.
const latestParts = 8

// forget merges the oldest of the parts that are not settled, if there are too many. It spares a failed premise.
func (s *step) forget() {
	for len(s.parts)-s.settled > latestParts {
		older, newer := s.parts[s.settled], s.parts[s.settled+1]
		if hasFailed(older) || hasFailed(newer) {
			s.settled++
			continue
		}
		s.parts = slices.Replace(s.parts, s.settled, s.settled+2, part(summarise(older, newer)))
	}
}

func hasFailed(p part) bool {
	s, ok := p.(*step)
	return ok && s.conclusion.status == spec.Failed
}

func summarise(parts ...part) (all omission) {
	for _, p := range parts {
		all.add(p.summary())
	}
	return all
}

// A recorder keeps a derivation as the parts of a root. Once its budget is spent it keeps an
// outline: the conclusions of the latest premises of each open step, and the way to a failure.
type recorder struct {
	budget int // in steps and notes that are not minor; 0 for no bound
	spent  int
	root   step
	open   []*step
	whole  int // how many of the open steps began within the budget
}

// maxFailedLevels bounds the steps around a failure that an outline keeps.
const maxFailedLevels = 12

func (r *recorder) full() bool { return r.budget > 0 && r.spent > r.budget }

func (r *recorder) begin(g goal) {
	r.open = append(r.open, &step{goal: g})
	r.spent += g.summary().steps
	if !r.full() {
		r.whole++
	}
}

func (r *recorder) note(n note) {
	if !n.minor {
		r.spent++
	}
	r.add(n)
}

func (r *recorder) omit(o omission) { r.add(o) }

func (r *recorder) end(c conclusion) {
	last := len(r.open) - 1
	s := r.open[last]
	r.open, s.conclusion = r.open[:last], c
	switch {
	case last < r.whole:
		r.whole--
		r.add(s)
		r.innermost().settled = len(r.innermost().parts)
	case c.status != spec.Failed:
		s.collapse(false)
		r.add(s)
	case s.height < maxFailedLevels:
		r.add(s)
	default:
		r.addFailure(s)
	}
}

// addFailure leaves out a step that is far from the failure within it, but not the premise that leads there.
func (r *recorder) addFailure(s *step) {
	i := slices.IndexFunc(s.parts, func(p part) bool { return heightOf(p) == s.height })
	rest := summarise(slices.Concat(s.parts[:i], s.parts[i+1:])...)
	rest.add(s.goal.summary())
	rest.enclosing = s.goal.summary().steps
	if before, ok := s.parts[max(i-1, 0)].(omission); ok {
		rest.enclosing += before.enclosing
	}
	r.add(rest)
	r.add(s.parts[i])
}

func (r *recorder) innermost() *step {
	if len(r.open) == 0 {
		return &r.root
	}
	return r.open[len(r.open)-1]
}

func (r *recorder) add(p part) {
	s := r.innermost()
	s.add(p)
	if r.full() {
		s.forget()
	} else {
		s.settled = len(s.parts)
	}
}

package derivation

import "github.com/sem-lang/sem/spec"

// focus passes on the outermost steps that the view covers, with all their premises.
type focus struct {
	next   sink
	search *search
	depth  int  // within a selected step
	linked bool // the last step to begin or end was selected, and continues with the next
}

func (f *focus) begin(g goal) {
	if f.depth == 0 {
		if !g.covered {
			f.linked = f.linked && g.minor
			return
		}
		f.search.found++
		g.separate, g.environment = !f.linked, g.Context.Environment()
	}
	f.depth++
	f.next.begin(g)
}

func (f *focus) note(n note) {
	if f.depth > 0 {
		f.next.note(n)
	}
}

func (f *focus) omit(o omission) { f.next.omit(o) }

func (f *focus) end(c conclusion) {
	if f.depth > 0 {
		f.depth, f.linked = f.depth-1, c.status == spec.Continues
		f.next.end(c)
	}
}

// instances passes on each application of a rule. A step's rule may depend on its premises,
// so every open step keeps as much of itself as the view would show, and is passed on when it ends.
type instances struct {
	next   sink
	rule   *spec.Rule
	view   spec.View
	search *search
	open   []*step
}

// firstParts is how many of its first parts an application keeps when it has very many.
const firstParts = 40

func (in *instances) begin(g goal)    { in.open = append(in.open, &step{goal: g, settled: firstParts}) }
func (in *instances) note(n note)     { in.add(n) }
func (in *instances) omit(o omission) { in.add(o) }

func (in *instances) end(c conclusion) {
	last := len(in.open) - 1
	s := in.open[last]
	in.open, s.conclusion = in.open[:last], c
	if c.rule.Name() == in.rule.Name() && s.goal.covered {
		in.search.found++
		instance := *s
		instance.goal.separate = true
		instance.resend(in.next)
	}
	if !s.goal.minor {
		s.trim(in.view.Depth - 1)
	}
	in.add(s)
}

func (in *instances) add(p part) {
	if len(in.open) == 0 {
		return
	}
	s := in.open[len(in.open)-1]
	s.add(p)
	if !in.view.All {
		s.forget()
	}
}

// trim leaves so many levels of premises.
func (s *step) trim(levels int) {
	if !s.goal.minor {
		if levels--; levels < 0 {
			s.collapse(true)
			return
		}
	}
	if s.height <= levels {
		return
	}
	for _, p := range s.parts {
		if premise, ok := p.(*step); ok {
			premise.trim(levels)
		}
	}
}

// depthLimit leaves out the insides of the steps that lie so many levels below a root.
type depthLimit struct {
	next   sink
	limit  int
	levels []int // of the open steps that are shown; a root's is 1
	below  int   // the open steps that are not
	hidden omission
}

func (d *depthLimit) level() int {
	if len(d.levels) == 0 {
		return 0
	}
	return d.levels[len(d.levels)-1]
}

func (d *depthLimit) atLimit() bool { return d.level() > d.limit }

func (d *depthLimit) begin(g goal) {
	if d.atLimit() {
		d.below++
		d.hidden.add(g.summary())
		return
	}
	d.levels = append(d.levels, d.level()+g.summary().steps)
	d.hidden = omission{tooDeep: true}
	d.next.begin(g)
}

func (d *depthLimit) note(n note) {
	if d.atLimit() {
		d.hidden.add(n.summary())
	} else {
		d.next.note(n)
	}
}

func (d *depthLimit) omit(o omission) { d.next.omit(o) }

func (d *depthLimit) end(c conclusion) {
	if d.below > 0 {
		d.below--
		return
	}
	if d.atLimit() {
		resend(d.hidden.inPlaceOf(c), d.next)
	}
	d.levels = d.levels[:len(d.levels)-1]
	d.next.end(c)
}

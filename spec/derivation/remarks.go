package derivation

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A search is what became of a view's selection.
type search struct {
	steps, found int
	routines     map[string]bool // those met, if the view names one
}

func (s *search) count(g spec.Goal, view spec.View) {
	s.steps++
	if view.In != "" && g.Routine != "" && !s.routines[g.Routine] {
		if s.routines == nil {
			s.routines = map[string]bool{}
		}
		s.routines[g.Routine] = true
	}
}

func (s *search) remarks(view spec.View) []string {
	switch {
	case !view.Selects():
		return nil
	case s.found == 0:
		return []string{fmt.Sprintf("%s selects none of the %d steps%s", selection(view), s.steps, s.hint(view))}
	}
	return []string{fmt.Sprintf("%s selects %d of the %d steps; what is not among their premises is left out.",
		selection(view), s.found, s.steps)}
}

// hint helps with the name of a routine, if no step was in it.
func (s *search) hint(view spec.View) string {
	const mostNames = 8
	names := slices.Sorted(maps.Keys(s.routines))
	named := func(routine string) bool { return spec.View{In: view.In}.Covers(spec.Goal{Routine: routine}) }
	switch {
	case len(names) == 0 || slices.ContainsFunc(names, named):
		return "."
	case len(names) > mostNames:
		names = append(names[:mostNames], "others")
	}
	return "; there are steps in " + source.List(names, "and") + "."
}

// selection gives the flags that make a view select.
func selection(view spec.View) string {
	var flags []string
	for _, flag := range [][2]string{{"--line", view.Lines.String()}, {"--in", view.In}, {"--rule", view.Rule}} {
		if flag[1] != "" {
			flags = append(flags, flag[0], flag[1])
		}
	}
	return strings.Join(flags, " ")
}

// A tally counts the steps for which the omissions stand.
type tally struct {
	sink
	tooDeep, tooMany int
}

func (t *tally) omit(o omission) {
	if o.tooDeep {
		t.tooDeep += o.steps
	} else {
		t.tooMany += o.steps
	}
	t.sink.omit(o)
}

func (t *tally) remarks(view spec.View) (remarks []string) {
	if t.tooDeep > 0 {
		steps := source.Count(t.tooDeep, "step")
		remarks = append(remarks, fmt.Sprintf("Left out: %s below --depth %d.", steps, view.Depth))
	}
	if t.tooMany > 0 {
		steps := source.Count(t.tooMany, "step")
		remarks = append(remarks, fmt.Sprintf("Left out for length: %s, which --all shows.", steps))
	}
	return remarks
}

// misplacedRule explains why none of the rules that a name means can be in this derivation.
// It is nil if there are none.
func misplacedRule(meant []*spec.Rule, language string) error {
	i := slices.IndexFunc(meant, func(r *spec.Rule) bool { return r.Language() == language || r.Language() == "core" })
	switch {
	case len(meant) == 0:
		return nil
	case i < 0:
		return fmt.Errorf("%s is not a rule of %s; sem rules --lang %[2]s lists those", meant[0].Name(), language)
	case meant[i].Stage() == spec.Typing:
		return fmt.Errorf("%s is a typing rule, so add --types", meant[i].Name())
	}
	return fmt.Errorf("%s is not a typing rule, so leave out --types", meant[i].Name())
}

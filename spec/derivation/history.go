package derivation

import "github.com/sem-lang/sem/spec"

// A history has a run's changes to the store and its output, those of the steps that are left out too.
// A nil history records nothing.
type history struct {
	effects []spec.Note
	lost    bool // there were more
	scales  *scales
}

// A moment is the number of effects so far.
type moment int

// maxEffects is more than the steps of the largest page make.
const maxEffects = maxExploredSteps + maxMinorSteps

func (h *history) record(n spec.Note) {
	switch {
	case h == nil || n.Location == "" && n.Kind != spec.Wrote:
	case len(h.effects) < maxEffects:
		h.effects = append(h.effects, n)
		h.scales.add(2*bindingWeight + textWeight(n))
	default:
		h.lost = true
	}
}

// now is one past the last effect, once some are lost.
func (h *history) now() moment {
	switch {
	case h == nil:
		return 0
	case h.lost:
		return maxEffects + 1
	}
	return moment(len(h.effects))
}

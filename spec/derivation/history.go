package derivation

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
)

// A history has a run's changes to the store and its output, those of the steps that are left out too.
// A nil history records nothing.
type history struct {
	effects     []spec.Note
	changes     []replay.Change // to the state, which [replayed] adds up
	lost        bool            // there were more
	changesLost bool
	scales      *scales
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

// An instant is the number of changes to the state so far. It is one more than all that are kept, once some are lost.
type instant int

func (h *history) change(c replay.Change) {
	switch {
	case len(h.changes) < maxEffects:
		h.changes = append(h.changes, c)
		h.scales.add(changeWeight(c))
	default:
		h.changesLost = true
	}
}

func (h *history) instant() instant {
	switch {
	case h == nil:
		return 0
	case h.changesLost:
		return maxEffects + 1
	}
	return instant(len(h.changes))
}

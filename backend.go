package sem

import "github.com/sem-lang/sem/semantics"

// The limits of a run whose options set none.
const (
	DefaultDepth  = semantics.DefaultDepth
	DefaultMemory = semantics.DefaultMemory
)

// WithChecked checks a program and, if it passes, hands its checked tree to another back end than the
// rules, which completes the outcome. Checked is what the language's package under types gives.
// The machines of package conformance/machine start here.
func WithChecked[Checked any](sources []Source, options Options, backEnd func(Checked, *Outcome) error) (*Outcome, error) {
	return carryOut(sources, options, func(j *job) error {
		program := j.compile(checked).checked
		if program == nil {
			return nil
		}
		defer j.outcome.classify()
		return backEnd(program.(Checked), j.outcome)
	})
}

package conformance

import (
	"fmt"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
)

// A Kind is a kind of generated program. None reads input or raises a caveat.
type Kind string

// The kinds.
const (
	WellTyped Kind = "well-typed" // runs to its end, and prints as it goes
	Failing   Kind = "failing"    // is well typed, and stops at a run-time error
	IllTyped  Kind = "ill-typed"  // breaks exactly one premise of the static rules
)

var aims = map[Kind]gen.Aim{WellTyped: sem.OK, Failing: sem.RuntimeError, IllTyped: sem.StaticError}

// Generate returns a random program, as a case that expects what sem does. The same arguments give the same bytes.
func Generate(language string, seed int64, kind Kind) (*Case, error) {
	l, err := sem.LanguageNamed(language)
	if err != nil {
		return nil, err
	}
	generator, aim := generatorFor(l.Name), aims[kind]
	if generator == nil || aim == "" {
		return nil, fmt.Errorf("there is no generator of %s programs in %s", kind, l.Name)
	}
	draft, err := generator.Generate(seed, aim)
	if err != nil {
		return nil, err
	}
	name := fmt.Sprintf("%s-%d%s", kind, seed, l.Extensions[0])
	return &Case{Program: sem.Source{Name: name, Text: []byte(draft.Text)}, Language: l.Name, Expectation: expectationOf(draft.Outcome)}, nil
}

func generatorFor(language string) *gen.Language {
	for _, generator := range generators {
		if generator.Name == language {
			return generator
		}
	}
	return nil
}

package literal

import (
	"fmt"
	"slices"
	"sync"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/spec"
)

// Rules are the declared rules with some replaced or added. The zero value is the declared rules.
// They are safe for concurrent use.
type Rules struct {
	replacements []*notation.Rule
	// isMutant makes a stuck goal an internal error, which no case expects. So a mutant that gets stuck is caught.
	isMutant bool
}

func (r *Rules) replaces(stage spec.Stage) bool {
	return slices.ContainsFunc(r.replacements, func(rule *notation.Rule) bool { return rule.Stage() == stage })
}

// suit returns an error if there are replacements, and none is for the language and its edition.
func (r *Rules) suit(name, edition string) error {
	for _, rule := range r.replacements {
		if rule.Language() == name && holdsIn(rule, edition) {
			return nil
		}
	}
	if len(r.replacements) == 0 {
		return nil
	}
	if declared, found := spec.Lookup(r.replacements[0].Name()); found && declared.Language() == name {
		return fmt.Errorf("%s is no rule of the program's edition. %s", declared.Name(), declared.EditionNote())
	}
	return fmt.Errorf("the program is in %s, but the rules that were given are %s's",
		name, r.replacements[0].Language())
}

// holdsIn reports whether an edition has the rule that a replacement is for. A new rule is for every edition.
func holdsIn(replacement *notation.Rule, edition string) bool {
	declared, found := spec.Lookup(replacement.Name())
	return !found || declared.HoldsIn(edition)
}

// arranged returns the rules that are run at a stage of an edition. The replacements come before their rivals.
func (r *Rules) arranged(definition *language.Definition, edition string, stage spec.Stage) (*engine.Rules, error) {
	rules := slices.DeleteFunc(slices.Clone(r.replacements), func(rule *notation.Rule) bool {
		return rule.Language() != definition.Name || rule.Stage() != stage || !holdsIn(rule, edition)
	})
	for _, declared := range runRules(definition, stage) {
		replaces := func(rule *notation.Rule) bool { return rule.Name() == declared.Name() }
		if !declared.HoldsIn(edition) || slices.ContainsFunc(r.replacements, replaces) {
			continue
		}
		rule, err := parsed(declared)
		if err != nil {
			return nil, err
		}
		rules = append(rules, rule)
	}
	return engine.NewRules(definition.Stage(stage).Notation, rules), nil
}

// runRules returns the declared rules that are run at a stage of a language.
func runRules(definition *language.Definition, stage spec.Stage) []*spec.Rule {
	return slices.DeleteFunc(spec.Rules(), func(rule *spec.Rule) bool {
		return rule.Language() != definition.Name || rule.Stage() != stage || !definition.Runs(rule)
	})
}

// parsers parse each rule of the catalogue once, when it is first needed.
var parsers = sync.OnceValue(func() map[*spec.Rule]func() (*notation.Rule, *notation.Error) {
	all := map[*spec.Rule]func() (*notation.Rule, *notation.Error){}
	for _, rule := range spec.Rules() {
		all[rule] = sync.OnceValues(func() (*notation.Rule, *notation.Error) { return notationOf(rule).Load(rule) })
	}
	return all
})

// parsed returns a rule of the catalogue, parsed. An error is a bug in sem.
func parsed(declared *spec.Rule) (*notation.Rule, error) {
	rule, err := parsers()[declared]()
	if err != nil {
		return nil, fmt.Errorf("%s, in %s: %w", declared.Name(), partsOf(declared)[err.Part], err)
	}
	return rule, nil
}

func notationOf(rule *spec.Rule) *notation.Notation {
	return definitions()[rule.Language()].Stage(rule.Stage()).Notation
}

// partsOf returns the premises of a rule, and then its conclusion.
func partsOf(rule *spec.Rule) []string {
	definition := rule.Definition()
	return append(slices.Concat(definition.Premises...), definition.Conclusion)
}

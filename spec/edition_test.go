package spec_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

func TestAnEditionsRuleNamesItsEditionAndWhatItReplaces(t *testing.T) {
	for _, rule := range spec.Rules() {
		if rule.Edition() == "" {
			continue
		}
		if _, err := sem.LanguageWithEdition(rule.Language(), rule.Edition()); err != nil {
			t.Errorf("%s: %v", rule.Name(), err)
		}
		if d := rule.Description(); d.Replaces != "" && rule.Replaces() == nil {
			t.Errorf("%s replaces %s, which is no rule", rule.Name(), d.Replaces)
		} else if strings.Contains(d.Explanation+d.Lowering+d.Reference, "Edition:") {
			t.Errorf("the edition of %s is part of its prose", rule.Name())
		}
	}
}

func TestANameMeansTheRulesOfTheEdition(t *testing.T) {
	for _, test := range []struct{ edition, name, want string }{
		{"", "eval/Comp", "Comp"},
		{"stanford", "eval/Comp", "Comp"},
		{"virginia", "eval/Comp", "Less-Virginia LessEq-Virginia"},
		{"virginia", "dispatch", "Dispatch-Virginia Dispatch"},
		{"virginia", "eval/Arith", "Arith"},
		{"stanford", "Main-Virginia", ""},
	} {
		among := slices.DeleteFunc(spec.Rules(), func(r *spec.Rule) bool {
			return r.Language() != "cool" || !r.HoldsIn(test.edition)
		})
		var names []string
		for _, rule := range spec.Matching(test.name, among) {
			names = append(names, rule.ShortName())
		}
		if got := strings.Join(names, " "); got != test.want {
			t.Errorf("in %q, %s means %q, not %q", test.edition, test.name, got, test.want)
		}
	}
}

package core

import (
	"flag"
	"testing"

	"github.com/sem-lang/sem/spec"
)

var seeds = flag.Uint64("programs", 300, "how many random core programs to run")

func TestTextAgreesWithTheEvaluatorOnRandomTerms(t *testing.T) {
	t.Parallel()
	rules, used, agreed := arranged(), map[*spec.Rule]int{}, uint64(0)
	for seed := range *seeds {
		want := generate(seed).expect(t, *mostSteps)
		if want == nil {
			continue
		}
		steps, err := want.check(rules)
		if err != nil {
			t.Fatalf("%s: %v", want.name, err)
		}
		for _, rule := range steps {
			used[rule]++
		}
		agreed++
	}
	t.Log(agreed, "programs agree")
	if agreed < *seeds/2 {
		t.Errorf("only %d of %d programs are short enough to compare", agreed, *seeds)
	}
	for _, rule := range declaredRules() {
		if used[rule.Rule] < 5 {
			t.Errorf("the programs use %s only %d times", rule.Name(), used[rule.Rule])
		}
	}
}

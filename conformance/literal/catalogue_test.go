package literal

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/shape"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// eachRule visits the rules of the catalogue, parsed.
func eachRule(t *testing.T, visit func(*notation.Rule)) {
	t.Helper()
	for _, declared := range spec.Rules() {
		if rule, err := parsed(declared); err != nil {
			t.Error(err)
		} else {
			visit(rule)
		}
	}
}

func TestEveryMetafunctionIsListedOnce(t *testing.T) {
	for name := range definitions() {
		for _, stage := range []spec.Stage{spec.Typing, spec.Evaluation} {
			listed := map[Metafunction]bool{}
			for _, m := range Metafunctions(name, stage) {
				if listed[m] {
					t.Errorf("%s/%s lists %s twice", name, stage, m.Spelling)
				}
				listed[m] = true
			}
		}
	}
}

func TestEveryMetafunctionThatIsRunHasAMeaning(t *testing.T) {
	eachRule(t, func(rule *notation.Rule) {
		parts := []notation.Expr{rule.Conclusion}
		for _, premise := range rule.Premises {
			parts = append(parts, premise.Expr)
		}
		notation.Walk(&notation.Sequence{Items: parts}, func(e notation.Expr) bool {
			c, ok := e.(*notation.Compound)
			if ok && c.Form.Kind == notation.Function && Runs(rule.Rule) {
				if meaning := c.Form.Meaning; !meaning.Takes(len(c.Parts)) && !meaning.Takes(len(c.Parts)+1) {
					t.Errorf("%s uses %s, which has no function of as many parameters", rule.Name(), c.Form)
				}
			}
			return true
		})
	})
}

func TestEveryRuleReadsTheSameInASCII(t *testing.T) {
	eachRule(t, func(rule *notation.Rule) {
		parts := partsOf(rule.Rule)
		for i, part := range parts {
			parts[i] = notation.InASCII(part)
		}
		plain, err := load(rule.Name(), parts)
		if err != nil {
			t.Errorf("%s, in %s: %v", rule.Name(), parts[err.Part], err)
			return
		}
		same := notation.Same(plain.Conclusion, rule.Conclusion)
		for i, premise := range plain.Premises {
			same = same && notation.Same(premise.Expr, rule.Premises[i].Expr)
		}
		text := strings.Join(parts, "    ")
		if !same || strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
			t.Errorf("%s is not %s in ASCII", text, rule.Name())
		}
	})
}

func phrasesOf(definition *language.Definition, c *conformance.Case) term.Index {
	return term.Index{Phrases: func(file *source.File) term.List { return definition.Phrases(file, c.Edition) }}
}

func checkerFor(t *testing.T, definition *language.Definition, c *conformance.Case) *shape.Checker {
	return &shape.Checker{
		Conventions: definition.Traces,
		Phrases:     phrasesOf(definition, c),
		Rule: func(declared *spec.Rule) *notation.Rule {
			rule, err := parsed(declared)
			if err != nil {
				t.Fatal(err)
			}
			return rule
		},
	}
}

func TestEveryTracedStepFitsItsRule(t *testing.T) {
	eachLanguage(t, func(t *testing.T, definition *language.Definition) {
		misfits, steps := map[*spec.Rule]int{}, 0
		for _, c := range effort.Sample(append(suiteOf(t, definition.Name), generated(t, definition.Name)...), 8) {
			checker := checkerFor(t, definition, c)
			_, typing, evaluation := traced(t, c)
			shape.Walk(append(typing, evaluation...), func(step *shape.Step) {
				if Runs(step.Rule) {
					return
				}
				steps++
				if err := checker.Check(step); err != nil {
					if misfits[step.Rule]++; misfits[step.Rule] <= 2 {
						t.Error(err)
					}
				}
			})
		}
		for rule, count := range misfits {
			t.Errorf("%d steps do not fit %s", count, rule.Name())
		}
		t.Log(steps, "steps")
	})
}

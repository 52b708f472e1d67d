package conformance

import (
	"bytes"
	"flag"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/recipe"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
)

var programs = flag.Int64("programs", effort.Pick[int64](3, 16),
	"how many programs of each language the property tests generate")

func eachGenerator(t *testing.T, test func(*testing.T, *gen.Language)) {
	for _, language := range generators {
		t.Run(language.Name, func(t *testing.T) {
			t.Parallel()
			test(t, language)
		})
	}
}

func generate(t *testing.T, language string, seed int64, kind Kind) *Case {
	t.Helper()
	return cook(t, Recipe{Language: language, Kind: kind}, seed)
}

// eachDraft looks at first drafts, so that throwing drafts away cannot hide a fault of a checker or of the evaluator.
func eachDraft(t *testing.T, r recipe.Recipe, look func(recipe.Draft)) {
	kept := int64(0)
	for seed := range *programs {
		draft, err := r.FirstDraft(t.Context(), seed)
		if err != nil {
			t.Fatal(err)
		}
		status := draft.Outcome.Status
		unintended := status != r.Flaw.Status() && draft.Fault == "" ||
			status == sem.SyntaxError && r.Flaw < recipe.SyntaxError
		if status == sem.InternalError || unintended && (status == sem.SyntaxError || status == sem.StaticError) {
			t.Fatalf("seed %d:\n%s\n%v", seed, draft.Text, draft.Outcome.Diagnostics)
		}
		if draft.Fit {
			kept++
			look(draft)
			continue
		}
		t.Logf("seed %d is thrown away: %s %s %v %v",
			seed, draft.Fault, status, firstError(draft.Outcome).Message, len(draft.Outcome.Caveats))
	}
	t.Logf("%d of %d drafts are kept", kept, *programs)
	if 3*kept < *programs {
		t.Error("too few drafts are kept")
	}
}

func TestGeneratedDraftsPassTheirChecksAndNeverGetStuck(t *testing.T) {
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		eachDraft(t, recipe.Recipe{Language: language}, func(recipe.Draft) {})
		eachDraft(t, recipe.Recipe{Language: language, Portable: true, Lexical: true}, func(recipe.Draft) {})
	})
}

func TestGeneratedFaultsVary(t *testing.T) {
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		for kind, least := range map[Kind]int{IllTyped: 5, Failing: 1, SyntaxError: 4, LexicalError: 3} {
			faults := map[string]bool{}
			eachDraft(t, recipe.Recipe{Language: language, Flaw: flaws[kind]}, func(draft recipe.Draft) {
				faults[draft.Fault] = true
			})
			delete(faults, "")
			if len(faults) < effort.Pick(1, least) {
				t.Errorf("the only faults of %s programs are %q", kind, slices.Sorted(maps.Keys(faults)))
			}
		}
	})
}

func TestGeneratedProgramsDependOnlyOnTheSeed(t *testing.T) {
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		for _, kind := range effort.Sample(slices.Sorted(maps.Keys(flaws)), 5) {
			text := func(seed int64) []byte { return generate(t, language.Name, seed, kind).Program.Text }
			again, err := Generate(language.Name, 1, kind)
			if err != nil || !bytes.Equal(text(1), again.Program.Text) || bytes.Equal(text(1), text(2)) {
				t.Errorf("a %s program is not a function of its seed", kind)
			}
		}
	})
}

// isOfStaticTypes reports whether a rule is of Grace's dialect staticTypes, which has a generator of its own.
func isOfStaticTypes(r *spec.Rule) bool {
	return strings.HasPrefix(r.Name(), "grace/type/T-") || strings.HasPrefix(r.Name(), "grace/type/Sub-")
}

func TestGeneratedProgramsCoverTheRules(t *testing.T) {
	effort.LongOnly(t)
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		missed := slices.DeleteFunc(spec.Rules(), func(r *spec.Rule) bool {
			return r.Language() != language.Name || !r.HoldsIn("")
		})
		missed = slices.DeleteFunc(missed, isOfStaticTypes)
		all, seed := len(missed), int64(0)
		for ; seed < *programs || seed < 1000 && 10*len(missed) > all; seed++ {
			c, used := generate(t, language.Name, seed, WellTyped), newUsage()
			options := c.Options()
			options.Observer, options.TypeObserver = used, used
			if _, err := sem.Eval(t.Context(), c.sources(), options); err != nil {
				t.Fatal(err)
			}
			missed = slices.DeleteFunc(missed, func(r *spec.Rule) bool { return used.rules[r] })
		}
		for _, rule := range missed {
			t.Log("missed", rule.Name())
		}
		t.Logf("%d programs cover %d of %d rules", seed, all-len(missed), all)
		if 10*len(missed) > all {
			t.Error("that is under 90%")
		}
	})
}

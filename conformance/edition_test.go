package conformance

import (
	"slices"
	"testing"

	"github.com/sem-lang/sem/spec"
)

func TestEditionsShareTheCasesThatHoldInBoth(t *testing.T) {
	cases, err := LoadEdition(t.Context(), "cool", "virginia")
	if err != nil {
		t.Fatal(err)
	}
	names := map[string]bool{}
	for _, c := range cases {
		names[c.Program.Name] = true
		requireEqual(t, "virginia", c.Edition)
	}
	for name, want := range map[string]bool{
		"cool/virginia/inherited-main.cl":        true,
		"cool/operators/equality-by-identity.cl": true,
		"cool/operators/constant-wraps.cl":       false,
	} {
		if names[name] != want {
			t.Errorf("whether the edition has %s is %t", name, names[name])
		}
	}
	if all := len(builtIn(t, "cool")); 10*len(cases) < 9*all {
		t.Errorf("only %d of %d cases hold in the edition", len(cases), all)
	}
}

func TestGeneratedProgramsCoverTheEditionsOwnRules(t *testing.T) {
	missed := slices.DeleteFunc(spec.Rules(), func(r *spec.Rule) bool {
		return r.Replaces() == nil // The others are the library's, whose steps are no features.
	})
	for seed := int64(0); seed < 100 && len(missed) > 0; seed++ {
		c, err := Recipe{Language: "cool", Edition: "virginia"}.Generate(seed)
		if err != nil {
			t.Fatal(err)
		}
		used := Features(c)
		missed = slices.DeleteFunc(missed, func(r *spec.Rule) bool { return slices.Contains(used, r.Name()) })
	}
	for _, rule := range missed {
		t.Error("no program uses", rule.Name())
	}
}

func TestEveryKindIsGeneratedInTheEdition(t *testing.T) {
	for kind, flaw := range flaws {
		c, err := Recipe{Language: "cool", Edition: "virginia", Kind: kind, Lexical: true}.Generate(1)
		if err != nil {
			t.Fatal(err)
		}
		got, _ := reference{}.Run(t.Context(), c, shortRun)
		if c.Edition != "virginia" || got.Status != flaw.Status() {
			t.Errorf("a %s program of the edition %q gives %s", kind, c.Edition, got.Status)
		}
	}
}

package spec_test

import (
	"slices"
	"strings"
	"testing"

	_ "github.com/sem-lang/sem" // for its rules
	"github.com/sem-lang/sem/spec"
)

func TestFind(t *testing.T) {
	among := slices.DeleteFunc(spec.Rules(), func(r *spec.Rule) bool {
		return r.Language() != "cool" && r.Language() != "core"
	})
	for name, want := range map[string]string{
		"cool/type/Assign": "cool/type/Assign",
		"COOL/TYPE/ASSIGN": "cool/type/Assign",
		"type/assign":      "cool/type/Assign",
		"eval/Var":         "cool/eval/Var",
		"[Loop-True]":      "cool/eval/Loop-True",
		"cool/let-init":    "cool/type/Let-Init",
		"while-true":       "core/While-True",
		"cool/Assign":      "2 rules are named cool/Assign; choose cool/eval/Assign or cool/type/Assign",
		"cool/type/Asign":  `there is no rule named "cool/type/Asign"; did you mean cool/type/Assign?`,
		"While":            `there is no rule named "While"; did you mean core/While-False or core/While-True?`,
		"Goto":             `there is no rule named "Goto"; sem rules lists them`,
		"":                 `there is no rule named ""; sem rules lists them`,
	} {
		rule, err := spec.Find(name, among)
		if err == nil && rule.Name() != want || err != nil && err.Error() != want {
			t.Errorf("%q: got %v, %v; want %s", name, rule, err, want)
		}
	}
}

func TestEveryRuleIsFoundByItsFullName(t *testing.T) {
	rules := spec.Rules()
	for _, rule := range rules {
		if found, err := spec.Find(rule.Name(), rules); found != rule {
			t.Errorf("%s: %v", rule.Name(), err)
		}
	}
}

func TestEntry(t *testing.T) {
	rule, _ := spec.Lookup("cool/eval/Var")
	const figure = `cool/eval/Var

    E(x) = l    S(l) = v
    ──────────────────── [Var]
    so, S, E ⊢ x : v, S
`
	got := rule.Entry()
	if !strings.HasPrefix(got, figure) || !strings.Contains(got, "\nLowering: x") ||
		!strings.Contains(got, "\nSee: Cool manual") {
		t.Errorf("got\n%s", got)
	}
}

func TestParseLines(t *testing.T) {
	for text, want := range map[string]spec.Lines{
		"12": {First: 12, Last: 12}, "12-20": {First: 12, Last: 20},
		"my-list.cl:3": {File: "my-list.cl", First: 3, Last: 3},

		"": {}, "0": {}, "-1": {}, "5-2": {}, "main.cl": {}, "1-2-3": {},
	} {
		got, err := spec.ParseLines(text)
		if got != want || (err == nil) != (got.String() == text && text != "") {
			t.Errorf("%q: got %+v, %v", text, got, err)
		}
	}
}

package literal

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem"
)

func evalO(t *testing.T, rules *Rules, program string, limits sem.Limits) *sem.Outcome {
	t.Helper()
	sources := []sem.Source{{Name: "test.olang", Text: []byte(program)}}
	outcome, err := rules.Eval(t.Context(), sources, sem.Options{Limits: limits})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func TestATypingRuleOfOChoosesWhatRuns(t *testing.T) {
	const program = `USING [
		CLASS A() FIELDS INT f INIT this.f := 1 [
			METHOD m(OBJ A a) PRINTS "m(A) "
			METHOD m(OBJ B b) PRINTS "m(B) "
		]
		CLASS B(OBJ A a) SUBCLASSOF A FIELDS INT f INIT this.f := 2
		PROCEDURE p(OBJ A a) PRINTS "p(A) "
		PROCEDURE p(OBJ B b) PRINTS "p(B) "
	] DO { OBJ A this OBJ B b b := B(this) CALL p(b) CALL b.m(b) PRINTI b.f }`
	// Each changed rule takes a type from the variable this, which is an A, where the declared rule would find B.
	for _, test := range []struct{ name, rule, want string }{
		{"declared", "", "p(B) m(B) 2"},
		{"procedure", `o/type/CALL3
			Γ ⊢ e :: Just υ    this :: σ ∈ Γ    p(σ) :: τ ∈ Γ
			---
			Γ ⊢ p(e) :: τ`, "p(A) m(B) 2"},
		{"method", `o/type/CALL4
			o :: OBJ C ∈ Γ    Γ ⊢ e :: Just υ    this :: σ ∈ Γ    m(σ) :: τ ∈ methods(C)
			---
			Γ ⊢ o.m(e) :: τ`, "p(B) m(A) 2"},
		{"field", `o/type/CALL2
			this :: OBJ C ∈ Γ    f :: τ ∈ fields(C)
			---
			Γ ⊢ o.f :: Just τ`, "p(B) m(B) 0"},
	} {
		t.Run(test.name, func(t *testing.T) {
			rules := new(Rules)
			if test.rule != "" {
				var err error
				if rules, err = ReadRules(sem.Source{Name: "test.rules", Text: []byte(test.rule)}, "o"); err != nil {
					t.Fatal(err)
				}
			}
			outcome := evalO(t, rules, program, sem.Limits{})
			if outcome.Status != sem.OK || outcome.Stdout != test.want {
				t.Errorf("got %q and %v, want %q", outcome.Stdout, outcome.Diagnostics, test.want)
			}
		})
	}
}

func TestORunsWithinTheLimits(t *testing.T) {
	const recursion = `USING [ PROCEDURE f() CALL f() ] DO CALL f()`
	for _, test := range []struct {
		program string
		limits  sem.Limits
		want    string
	}{
		{`DO WHILE 0 = 0 DO PRINTS ""`, sem.Limits{Steps: 1000}, "--max-steps"},
		{`DO WHILE 0 = 0 DO INT x`, sem.Limits{Memory: 1 << 18}, "memory limit of"},
		{recursion, sem.Limits{Depth: 100}, "--max-depth"},
		{recursion, sem.Limits{Memory: 1 << 20}, "memory limit of"},
		{`DO { INT x x := 2 WHILE 0 = 0 DO x := x * x }`, sem.Limits{Memory: 1 << 22}, "an integer would pass"},
	} {
		outcome := evalO(t, new(Rules), test.program, test.limits)
		if len(outcome.Diagnostics) != 1 || !strings.Contains(outcome.Diagnostics[0].Message, test.want) {
			t.Errorf("%s: got %v, want %q", test.program, outcome.Diagnostics, test.want)
		}
	}
}

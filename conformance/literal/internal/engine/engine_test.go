package engine_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
)

// The tests use a language of counters. Its store is one number, which tick increases.
var (
	counters = notation.New()
	phrases  = counters.Variables(term.NewSort("phrase"), "e")
	escapes  = term.NewSort("escape")
	_        = counters.Variables(term.NewSort("result", term.Integers, escapes), "r")
	_        = counters.Variables(term.Integers, "v", "S")

	_       = counters.Form(phrases, "#v")
	tick    = counters.Form(phrases, "tick")
	quit    = counters.Form(phrases, "quit")
	unless  = counters.Form(phrases, "unless e₁ then e₂")
	until   = counters.Form(phrases, "until v do e")
	block   = counters.Form(phrases, "{e₁; …; eₙ}")
	escape  = counters.Form(escapes, "escaped")
	reaches = counters.Judgement("S ⊢ e ⇓ r, S′", "e", "r", "S′")
	_       = counters.Function(term.Integers, "next(v)", "", notation.Fn1(func(v term.Int) term.Int { return v + 1 }))
)

var counterRules = map[string]string{
	"Number":      "S ⊢ #v ⇓ v, S",
	"Tick":        "S ⊢ tick ⇓ S, next(S)",
	"Quit":        "S ⊢ quit ⇓ escaped, S",
	"Block":       "Sᵢ₋₁ ⊢ eᵢ ⇓ vᵢ, Sᵢ | S₀ ⊢ {e₁; …; eₙ} ⇓ n, Sₙ",
	"Unless-Zero": "S ⊢ e₁ ⇓ 0, S₁ | S₁ ⊢ e₂ ⇓ r, S₂ | S ⊢ unless e₁ then e₂ ⇓ r, S₂",
	"Unless-More": `S ⊢ e₁ ⇓ v, S₁ | v ≠ 0 | v ≠ 13 else error "unlucky" | S ⊢ unless e₁ then e₂ ⇓ v, S₁`,
	"Until-Again": "S ≠ v | S ⊢ e ⇓ v′, S₁ | S₁ ⊢ until v do e ⇓ 0, S₂ | S ⊢ until v do e ⇓ 0, S₂",
	"Until-Done":  "S = v | S ⊢ until v do e ⇓ 0, S",
}

// newRun returns a strict run of the rules, some of which may be given anew as NAME: PREMISE | … | CONCLUSION.
func newRun(t *testing.T, changes ...string) (*engine.Run, *meter) {
	t.Helper()
	var rules []*notation.Rule
	for name, text := range counterRules {
		for _, change := range changes {
			if changed, ok := strings.CutPrefix(change, name+": "); ok {
				text = changed
			}
		}
		parts := strings.Split(text, " | ")
		rule, err := counters.Load(spec.NewRule(name, parts[:len(parts)-1], parts[len(parts)-1]))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		rules = append(rules, rule)
	}
	slices.SortFunc(rules, func(a, b *notation.Rule) int { return strings.Compare(a.Name(), b.Name()) })
	withEscapes := notation.New(counters)
	withEscapes.Abrupt = escapes
	m := &meter{}
	return &engine.Run{Rules: engine.NewRules(withEscapes, rules), Meter: m, Watcher: m, Strict: true}, m
}

// A meter allows a million steps, and counts the goals.
type meter struct{ steps, goals, open, deepest int }

func (m *meter) Step() bool       { m.steps++; return m.steps <= 1_000_000 }
func (m *meter) Call(int) bool    { return m.Step() }
func (*meter) Reserve(int64) bool { return true }
func (m *meter) End(engine.Step)  { m.open-- }

func (m *meter) Begin(engine.Goal) {
	m.goals++
	m.open++
	m.deepest = max(m.deepest, m.open)
}

func derive(run *engine.Run, store term.Int, phrase term.Term) (string, error) {
	outputs, err := run.Derive(engine.NewGoal(reaches, store, phrase))
	return term.List(outputs).String(), err
}

func TestDerivations(t *testing.T) {
	ticks := block.Of(term.List{tick.Of(), tick.Of()})
	for _, c := range []struct {
		about  string
		phrase term.Term
		want   string
		goals  int
	}{
		{"a family passes the store along", ticks, "2, 2", 3},
		{"a family may be empty", block.Of(term.List{}), "0, 0", 1},
		{"rivals share the derivation of a test", unless.Of(tick.Of(), ticks), "2, 3", 5},
		{"the first rival may be the one", unless.Of(ticks, tick.Of()), "2, 2", 4},
		{"an abrupt result passes up", block.Of(term.List{tick.Of(), quit.Of(), tick.Of()}), "escaped, 1", 3},
		{"an abrupt result leaves a loop", until.Of(term.Int(9), unless.Of(tick.Of(), quit.Of())), "escaped, 1", 4},
	} {
		run, m := newRun(t)
		if got, err := derive(run, 0, c.phrase); got != c.want || m.goals != c.goals || err != nil {
			t.Errorf("%s: got %s and %v after %d goals, want %s after %d", c.about, got, err, m.goals, c.want, c.goals)
		}
	}
}

func TestALoopIsLongAndNotDeep(t *testing.T) {
	run, m := newRun(t)
	got, err := derive(run, 0, until.Of(term.Int(50_000), tick.Of()))
	if got != "0, 50000" || err != nil || m.deepest != 2 || m.steps != 50_000 {
		t.Errorf("got %s and %v, %d deep, in %d steps", got, err, m.deepest, m.steps)
	}
}

func TestADeepDerivationSpansGoStacks(t *testing.T) {
	var phrase term.Term = tick.Of()
	for range 10_000 {
		phrase = block.Of(term.List{phrase})
	}
	run, _ := newRun(t)
	if got, err := derive(run, 0, phrase); got != "1, 1" || err != nil {
		t.Errorf("got %s and %v", got, err)
	}
}

func TestTheMeterStopsARun(t *testing.T) {
	run, m := newRun(t)
	m.steps = 999_000
	if _, err := derive(run, 1, until.Of(term.Int(0), tick.Of())); !errors.Is(err, engine.ErrStopped) {
		t.Errorf("got %v", err)
	}
}

func TestFailures(t *testing.T) {
	test := unless.Of(tick.Of(), tick.Of())
	for _, c := range []struct {
		store  term.Int
		phrase term.Term
		change string
		want   string
	}{
		{13, test, "", "unlucky"},
		{0, escape.Of(), "", "no rule has a conclusion for escaped"},
		{0, test, "Unless-Zero: S ⊢ e₁ ⇓ 7, S₁ | S ⊢ unless e₁ then e₂ ⇓ 0, S₁",
			"the premise v ≠ 0 does not hold, where v is 0"},
		{0, test, "Unless-More: S ⊢ e₁ ⇓ v, S₁ | S ⊢ unless e₁ then e₂ ⇓ v, S₁",
			"both Unless-More and Unless-Zero may apply"},
		{0, test, "Unless-Zero: S ⊢ e₂ ⇓ v, S₁ | S ⊢ {} ⇓ r, S₂ | 1 = 1 | " +
			"next(S) ⊢ e₁ ⇓ 0, S₃ | S ⊢ unless e₁ then e₂ ⇓ r, S",
			"the premise next(S) ⊢ e₁ ⇓ 0, S₃ does not hold"},
		{0, until.Of(term.Int(2), tick.Of()), "Until-Done: S = v | S ⊢ until v do e ⇓ 1, S",
			"the premise S₁ ⊢ until v do e ⇓ 0, S₂ does not hold, since the phrase gives 1, 2"},
	} {
		run, _ := newRun(t, c.change)
		if _, err := derive(run, c.store, c.phrase); err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.change, err, c.want)
		}
	}
}

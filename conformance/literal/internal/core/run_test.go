package core

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/semantics"
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

var coreNotation = sync.OnceValue(evaluationNotation)

var declaredRules = sync.OnceValue(func() (rules []*notation.Rule) {
	for _, declared := range spec.Rules() {
		if declared.Language() != "core" {
			continue
		}
		rule, err := coreNotation().Load(declared)
		if err != nil {
			panic(fmt.Sprintf("%s, in part %d: %v", declared.Name(), err.Part+1, err))
		}
		rules = append(rules, rule)
	}
	return rules
})

// An account is all of a run on which the rules' text and the evaluator must agree.
type account struct {
	Output, Errors string
	// Ending is the final value, the message of an exception that nothing caught, or the condition that left it stuck.
	Ending string
}

// A trial is a program with its input.
type trial struct {
	name    string
	program *ast.Program
	input   string
}

const atLimit = "at a limit"

var stuckAt = regexp.MustCompile(`^the run is stuck \(([a-z-]+)`)

// evaluate runs a trial by the rules' functions.
func (c trial) evaluate(t *testing.T, steps int64, observer spec.Observer) account {
	t.Helper()
	var output, errors strings.Builder
	result := semantics.Run(t.Context(), c.program, semantics.Config{
		Input: strings.NewReader(c.input), Output: &output, Errors: &errors, Observer: observer,
		Limits: semantics.Limits{Steps: steps, Memory: 64 << 20},
	})
	got := account{Output: output.String(), Errors: errors.String()}
	switch failure := result.Failure; {
	case result.HasValue:
		got.Ending = "value " + result.Value
	case failure == nil:
	case failure.Kind == source.LimitError:
		got.Ending = atLimit
	case failure.Kind == source.InternalError:
		got.Ending = stuck + stuckAt.FindStringSubmatch(failure.Message)[1]
	default:
		got.Ending = "error " + failure.Message
	}
	return got
}

// derive runs a trial by the text of some rules. It gives up after so many goals.
func (c trial) derive(rules *engine.Rules, goals int) (account, *transcript) {
	p := &program{converter: newConverter(), words: c.program.Words, found: map[methodKey]candidate{}}
	d := &delta{program: p, calculator: semantics.NewCalculator(*c.program.Words)}
	p.primitives = d
	d.store = term.EmptyMap(stores).With(objectCount, term.Int(0)).With(faultHandler, unset).
		With(input, text(c.input)).With(output, text("")).With(errorStream, text(""))
	globals := term.EmptyMap(environments)
	for _, x := range c.program.Globals {
		globals = globals.With(term.Name(x), d.allocate(unset))
	}
	steps := &transcript{most: goals}
	run := engine.Run{
		Rules: rules, Program: p, Meter: steps, Watcher: steps, Strict: true, Nested: true, Misfit: misfit,
	}
	outputs, err := run.Derive(engine.NewGoal(evaluates, globals, p.phrase(c.program.Body), d.store))
	ending := d.ending(outputs, err)
	stream := func(key term.Name) string { return string(d.store.Get(key).(term.Text)) }
	return account{stream(output), stream(errorStream), ending}, steps
}

// ending leaves the delta with the last store. If the run halted, that is the one that it was last shown.
func (d *delta) ending(outputs []term.Term, err error) string {
	var failure *engine.Failure
	switch {
	case errors.As(err, &failure) && failure.Message == string(exited):
		return ""
	case err != nil:
		return err.Error()
	}
	d.store = outputs[1].(*term.Map)
	if exception, ok := raised.Parts(outputs[0]); ok {
		return "error " + source.ClipWords(d.show(exception[0]))
	}
	if term.Equal(outputs[0], unit) {
		return ""
	}
	return "value " + d.show(outputs[0])
}

// A transcript lists the rules of a derivation, each before those of its premises.
// It has nil for a step that was cut short, perhaps before its rule was chosen.
type transcript struct {
	rules []*spec.Rule
	open  []int
	most  int
}

func (w *transcript) Step() bool         { return len(w.rules) <= w.most }
func (w *transcript) Call(int) bool      { return w.Step() }
func (w *transcript) Reserve(int64) bool { return w.Step() }

func (w *transcript) begin() { w.open, w.rules = append(w.open, len(w.rules)), append(w.rules, nil) }

func (w *transcript) end(rule *spec.Rule, status spec.Status) {
	if status == spec.Derived || status == spec.Continues || status == spec.Abrupt && !hasRivals(rule) {
		w.rules[w.open[len(w.open)-1]] = rule
	}
	w.open = w.open[:len(w.open)-1]
}

// hasRivals reports whether a step that ends abruptly may have done so before the rule was chosen.
func hasRivals(rule *spec.Rule) bool {
	family, _, _ := strings.Cut(rule.ShortName(), "-")
	return family == "If" || family == "While" || family == "Request"
}

// isUnset reports whether a goal is the one that no trace shows: the initial value of a variable that has none.
func isUnset(goal engine.Goal) bool {
	parts, ok := constant.Parts(goal.Subject())
	return ok && term.Equal(parts[0], unset)
}

func (w *transcript) Begin(goal engine.Goal) {
	if !isUnset(goal) {
		w.begin()
	}
}

func (w *transcript) End(step engine.Step) {
	switch {
	case isUnset(step.Goal):
	case step.Rule == nil:
		w.end(nil, step.Status)
	default:
		w.end(step.Rule.Rule, step.Status)
	}
}

// A tracing makes a transcript of the evaluator's core steps.
type tracing struct {
	transcript
	isCore []bool
}

func (w *tracing) Begin(goal spec.Goal) {
	w.isCore = append(w.isCore, goal.Core)
	if goal.Core {
		w.begin()
	}
}

func (*tracing) Note(spec.Note) {}

func (w *tracing) End(conclusion spec.Conclusion) {
	last := len(w.isCore) - 1
	if w.isCore[last] {
		w.end(conclusion.Rule, conclusion.Status)
	}
	w.isCore = w.isCore[:last]
}

// An expectation is what the evaluator made of a trial.
type expectation struct {
	trial
	account
	rules []*spec.Rule
}

// expect runs a trial untraced and traced, which must agree. It returns nil if the derivation has too many steps.
func (c trial) expect(t *testing.T, most int) *expectation {
	t.Helper()
	calls := int64(most / 4)
	want := c.evaluate(t, calls, nil)
	if want.Ending == atLimit {
		return nil
	}
	var trace tracing
	traced := c.evaluate(t, calls, &trace)
	if traced.Ending == atLimit || len(trace.rules) > most {
		return nil
	}
	if diff := cmp.Diff(want, traced); diff != "" {
		t.Errorf("%s (-untraced +traced):\n%s", c.name, diff)
	}
	return &expectation{c, want, trace.rules}
}

// errNeedsMarks is the disagreement of a run that the rules cannot follow to its end.
var errNeedsMarks = errors.New(string(needsMarks))

// check returns an error if some rules derive another account, or by other steps. It also returns the steps.
func (e *expectation) check(rules *engine.Rules) ([]*spec.Rule, error) {
	got, steps := e.derive(rules, 2*len(e.rules)+100)
	switch {
	case got.Ending == string(needsMarks) && strings.HasPrefix(e.Output, got.Output):
		return nil, errNeedsMarks
	case got != e.account:
		return nil, fmt.Errorf("(-functions +text):\n%s", cmp.Diff(e.account, got))
	case strings.HasPrefix(got.Ending, stuck): // The text has one step more, for the fault.
		steps.rules = steps.rules[:len(steps.rules)-1]
	}
	for i, rule := range steps.rules[:min(len(steps.rules), len(e.rules))] {
		if traced := e.rules[i]; rule != nil && traced != nil && rule.Name() != traced.Name() {
			return nil, fmt.Errorf("step %d is %s by the text, but the trace says %s", i+1, rule.Name(), traced.Name())
		}
	}
	if len(steps.rules) != len(e.rules) {
		return nil, fmt.Errorf("the text takes %d steps, but the trace has %d", len(steps.rules), len(e.rules))
	}
	return steps.rules, nil
}

func arranged() *engine.Rules { return engine.NewRules(coreNotation(), declaredRules()) }

// Package literal runs programs by the rules as they are printed.
//
// Package sem implements each rule with a Go function. This package never calls those functions: it parses the rules'
// text and derives judgements from that alone. So when the two agree, the definition that people read is the one that
// was tested. It also answers the question of what would happen if a rule were different: see [ReadRules].
//
// It runs the evaluation rules of Cool, groo, O and Tard, and the typing rules of Cool, O and Tard for everything
// inside a method, a procedure or a function. The ordinary checker stands in for the typing rules that it does not run.
//
// The parts are in internal: notation parses rules, engine runs them on the terms of package term, and a package for
// each language declares its notation and its metafunctions.
package literal

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/showing"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/conformance/machine/host"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// Eval is [sem.Eval] by the declared rules.
func Eval(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	return new(Rules).Eval(ctx, sources, options)
}

// Eval checks a program and runs it. A goal for which the rules have no derivation is a run-time error.
func (r *Rules) Eval(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	return (&job{rules: r, last: spec.Evaluation}).carryOut(ctx, sources, options)
}

// Check applies the typing rules to a program.
func (r *Rules) Check(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	return (&job{rules: r, last: spec.Typing}).carryOut(ctx, sources, options)
}

// A job is one request about one program. The host sees it as a machine.
type job struct {
	rules *Rules
	last  spec.Stage
	// The tests and [Survey] set strict and watchers. See [engine.Run].
	strict    bool
	watchers  map[spec.Stage]engine.Watcher
	observers map[spec.Stage]spec.Observer // are shown whole judgements
	showsAll  bool                         // long values in those are not cut short

	definition *language.Definition
	typing     *engine.Rules
	evaluation *engine.Rules
	program    language.Program
	outcome    *sem.Outcome
	world      *language.World
	run        engine.Run
	// findings are the ordinary checker's diagnostics.
	findings source.Diagnostics
}

func (j *job) carryOut(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	if err := j.prepare(sources, options); err != nil {
		return nil, err
	}
	return sem.RunUnchecked(ctx, sources, options, j.backEnd)
}

func (j *job) backEnd(ctx context.Context, tree syntax.Node, options sem.Options, outcome *sem.Outcome) error {
	j.program, j.findings = j.definition.Load(tree)
	j.outcome = outcome
	j.observers = map[spec.Stage]spec.Observer{spec.Typing: options.TypeObserver, spec.Evaluation: options.Observer}
	return host.Run(ctx, j, options, nil, outcome)
}

func (j *job) prepare(sources []sem.Source, options sem.Options) error {
	known, err := sem.LanguageFor(sources, options)
	if err != nil {
		return err
	}
	name, edition := known.Name, options.Edition
	j.definition = definitions()[name]
	if j.definition == nil || !j.definition.Stage(j.last).Run {
		return cannotRun(name, j.last)
	}
	if err := j.rules.suit(name, edition); err != nil {
		return err
	}
	var typingErr, evaluationErr error
	j.typing, typingErr = j.rules.arranged(j.definition, edition, spec.Typing)
	j.evaluation, evaluationErr = j.rules.arranged(j.definition, edition, spec.Evaluation)
	return errors.Join(typingErr, evaluationErr)
}

func (j *job) Load(h *host.Host) host.Machine {
	j.world = language.NewWorld(h, j.rules.replaces(spec.Evaluation))
	return j
}

func (j *job) Calls() iter.Seq[source.Call] { return j.run.Calls }

func (j *job) Memory() int64 { return j.run.Memory() + j.world.Held() }

// Run checks the program and, if it passes and is to be run, derives its outcome. It returns the final value.
func (j *job) Run() *string {
	if !j.check() || j.last == spec.Typing {
		return nil
	}
	j.startRun(spec.Evaluation, j.evaluation)
	var store *term.Map
	var result *string
	outputs, err := j.run.Derive(j.program.Start(j.world))
	if err == nil {
		store, result = j.program.Finish(outputs)
	}
	err = cmp.Or(err, j.world.Close(store))
	if err != nil && !j.world.Stopped() {
		j.stop(err)
	}
	return result
}

func (j *job) startRun(stage spec.Stage, rules *engine.Rules) {
	j.run = engine.Run{Rules: rules, Program: j.program, Meter: j.world, Watcher: j.watchers[stage], Strict: j.strict}
	if observer := j.observers[stage]; observer != nil {
		prefix := j.definition.Name + "/" + string(stage)
		watcher := showing.NewWatcher(observer, &j.run, j.definition.Stage(stage).Notation, prefix, j.showsAll)
		j.run.Watcher, j.run.Held, j.run.Nested, j.world.Stream = watcher, watcher.Held, true, watcher.Stream
	}
}

// stop ends the run with a diagnostic for the error of a derivation.
func (j *job) stop(err error) {
	var failure *engine.Failure
	if errors.As(err, &failure) {
		j.world.Fail("%s", failure.Message)
		j.outcome.Diagnostics[len(j.outcome.Diagnostics)-1].Rule = failure.Rule.Name()
		return
	}
	j.world.Fail("the rules are stuck here: %s", err)
	d := &j.outcome.Diagnostics[len(j.outcome.Diagnostics)-1]
	var stuck *engine.Stuck
	if errors.As(err, &stuck) && stuck.Rule != nil {
		d.Rule = stuck.Rule.Name()
	}
	if len(j.rules.replacements) == 0 || j.rules.isMutant {
		d.Kind, d.Message = source.InternalError, fmt.Sprintf("%s; this is a bug in sem", d.Message)
	}
}

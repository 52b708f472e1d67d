// Package machine holds second implementations of three languages: the compilers and
// machines that their founding documents describe.
//
// Each starts from the checked surface tree, and shares nothing with the lowering or
// the core's rules. So when a machine and the rules agree on a program, two independent
// readings of the language agree.
//
// [Eval] and [Trace] take the arguments and give the outcomes of their namesakes in package sem.
package machine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/machine/host"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// Compile writes a program's machine code. If the program fails its checks, it writes nothing.
func Compile(w io.Writer, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	language, err := sem.LanguageFor(sources, options)
	if err != nil {
		return nil, err
	}
	target, found := targets[language.Name]
	if !found {
		return nil, fmt.Errorf("%s has no machine code; sem compile takes %s", language.Name, describeTargets(false))
	}
	write := func(_ context.Context, code listing, _ sem.Options, _ *sem.Outcome) error {
		_, err := io.WriteString(w, code.Listing())
		return err
	}
	return target.compile(context.Background(), sources, options, write)
}

// Eval checks a program, compiles it and runs it on its language's machine, until it ends or ctx is done.
func Eval(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	return run(ctx, sources, options, nil)
}

// Trace writes a table of the states that the machine goes through. Of the trace options, it takes Format and All.
func Trace(
	ctx context.Context, w io.Writer, sources []sem.Source, options sem.Options, trace sem.TraceOptions,
) (*sem.Outcome, error) {
	if trace.Types || trace.Fragment || trace.Blank != (sem.Blanks{}) || trace.View != (spec.View{All: trace.All}) {
		return nil, errors.New("a machine has states and no derivation, " +
			"so the options that choose steps of one do not apply to --machine")
	}
	table, err := host.NewTable(w, trace.Format, trace.All)
	if err != nil {
		return nil, err
	}
	options.Limits.Steps = cmp.Or(options.Limits.Steps, sem.DefaultTraceSteps)
	if options.Stdout == nil {
		options.Stdout = io.Discard
	}
	outcome, err := run(ctx, sources, options, table)
	return outcome, cmp.Or(err, table.Close())
}

// Runs reports whether a language has a machine that [Eval] can run.
func Runs(language string) bool { return targets[language].runs }

func run(ctx context.Context, sources []sem.Source, options sem.Options, table *host.Table) (*sem.Outcome, error) {
	language, err := sem.LanguageFor(sources, options)
	if err != nil {
		return nil, err
	}
	if !Runs(language.Name) {
		return nil, noMachine(language.Name)
	}
	execute := func(ctx context.Context, code listing, options sem.Options, outcome *sem.Outcome) error {
		return host.Run(ctx, code.(host.Program), options, table, outcome)
	}
	return targets[language.Name].compile(ctx, sources, options, execute)
}

func noMachine(language string) error {
	hint := ""
	if target, found := targets[language]; found {
		hint = fmt.Sprintf(", and sem compile writes %s as %s", language, target.name)
	}
	return fmt.Errorf("sem has no machine that runs %s; --machine takes %s%s", language, describeTargets(true), hint)
}

func describeTargets(mustRun bool) string {
	var names []string
	for _, language := range sem.Languages() {
		if target, found := targets[language.Name]; found && (target.runs || !mustRun) {
			names = append(names, fmt.Sprintf("%s (%s)", language.Name, target.name))
		}
	}
	return source.List(names, "or")
}

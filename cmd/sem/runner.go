package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
)

// runnerFlags are those that conform, diff and reduce share.
type runnerFlags struct {
	runner  conformance.Runner
	command conformance.Command
	edition string
}

const implHelp = `
The command of --impl runs in the shell, in a scratch folder, with the case's
input. {} stands for the program's path, already quoted, and {.} for that path
without its extension. A status from 1 to 127 counts as a rejection, provided
that the command accepts valid programs. A higher one or a signal is a crash.`

func (f *runnerFlags) add(cmd *cobra.Command) {
	flags, runner, command := cmd.Flags(), &f.runner, &f.command
	runner.Limits.Steps = conformance.DefaultSteps
	flags.Func("impl", "the `command` of the implementation to test, with {} for the program", func(line string) error {
		if flags.Changed("impl") {
			warn(cmd, "only the last --impl counts; sem conform --impls FILE tests several implementations")
		}
		command.Line = line
		return nil
	})
	flags.StringVar(&command.Compile, "compile", "",
		"a `command` that compiles {} first, so that a failure of --impl is a run-time error")
	flags.StringVar((*string)(&command.Preset), "preset", "",
		"read the banners and errors of this `runtime`: spim, olang or virginia")
	flags.Var(patterns{&command.Banners}, "banner",
		"drop output from a match of this `regexp` to the end of its line; repeatable")
	flags.Var(patterns{&command.Errors}, "error",
		"take a line that matches this `regexp` as a failure, even with status 0; repeatable")
	flags.BoolVar(&command.Phases, "phases", false,
		"the command has sem's exit statuses, so compare the phase and line of errors")
	flags.BoolVar(&command.PrintsResult, "result", false,
		"the command prints a program's final value after its output, so compare that")
	flags.StringVar((*string)(&runner.Stage), "stage", "",
		"the command is only this `phase`: check (a verdict), or Cool's tokens, ast or typed; "+
			"in the edition virginia also class-map, implementation-map, parent-map or run")
	flags.BoolVar(&runner.Lines, "lines", false, "with --stage ast or typed, compare the trees' line numbers too")
	flags.BoolVar(&runner.Exact, "exact", false, "compare line ends and encodings too")
	flags.StringVar(&f.edition, "edition", "",
		"the `variant` of the language that is implemented, such as virginia for Cool or 2017 for Grace")
	flags.Var(duration{&runner.Limits.Timeout}, "timeout",
		"stop each program after this `time` (default 10s, adapted to how long the implementation takes)")
	flags.Var(count[int64]{&runner.Limits.Steps}, "max-steps",
		"stop sem's run of each program after `N` calls and turns of loops")
}

func warn(cmd *cobra.Command, warning string) {
	fmt.Fprintln(cmd.ErrOrStderr(), "sem: warning:", warning)
}

// hasCommand reports whether the flags name an implementation. At a stage, a compiler is enough.
func (f *runnerFlags) hasCommand() bool {
	return f.command.Line != "" || f.command.Compile != "" && f.runner.Stage != ""
}

// settleLanguage gives --lang its usual spelling, and takes it from a stage or a preset that has only one language.
// They may tell the edition too, and an edition tells the language.
func (f *runnerFlags) settleLanguage(language *string) error {
	if *language != "" {
		named, err := sem.LanguageNamed(*language)
		if err != nil {
			return err
		}
		*language = named.Name
	}
	ofStage, stageErr := f.runner.Stage.Language()
	ofPreset, presetErr := f.command.Preset.Language()
	*language = cmp.Or(*language, ofStage, ofPreset)
	implied := cmp.Or(f.command.Preset.Edition(), f.runner.Stage.Edition())
	f.edition = cmp.Or(f.edition, implied)
	if owner, unknown := sem.LanguageWithEdition("", f.edition); unknown == nil {
		*language = cmp.Or(*language, owner.Name)
	}
	switch {
	case implied != "" && implied != f.edition:
		return fmt.Errorf("that --preset or --stage is for the edition %s, not for %s", implied, f.edition)
	case ofStage != "" && ofStage != *language:
		return fmt.Errorf("--stage %s is for %s, not for %s; --stage check is for any language",
			f.runner.Stage, ofStage, *language)
	case ofPreset != "" && ofPreset != *language:
		return fmt.Errorf("--preset %s is for %s, not for %s", f.command.Preset, ofPreset, *language)
	}
	return cmp.Or(stageErr, presetErr)
}

// prepare returns the runner, and the meter of its progress, which the caller must stop.
func (f *runnerFlags) prepare(cmd *cobra.Command) (conformance.Runner, *meter, error) {
	hasWorkToSave.Store(true)
	runner := f.runner
	if err := f.check(cmd); err != nil {
		return runner, nil, err
	}
	if f.hasCommand() {
		runner.Implementation = f.command
	}
	progress := startMeter(cmd.ErrOrStderr())
	runner.Progress = progress.update
	return runner, progress, nil
}

func (f *runnerFlags) check(cmd *cobra.Command) error {
	changed := cmd.Flags().Changed
	switch {
	case f.runner.Lines && f.runner.Stage == "":
		return errors.New("--lines applies only with --stage")
	case f.runner.Stage == conformance.RunStage && changed("compile") && !changed("impl") && !changed("impls"):
		return errors.New("--compile needs --impl to run what it makes")
	case f.edition == "virginia" && (changed("impl") || f.hasCommand()):
		return f.command.Check(cmd.Context()) // Its phases read files, so each needs the path.
	case changed("impl") || f.hasCommand():
		return f.command.CheckAt(cmd.Context(), f.runner.Stage)
	case changed("compile"):
		return errors.New("--compile needs --impl to run what it makes, or --stage check to test only its verdicts")
	}
	for _, name := range []string{"banner", "error", "phases", "result", "preset"} {
		if changed(name) && !changed("impls") {
			return fmt.Errorf("--%s describes the command of --impl, but there is none", name)
		}
	}
	return nil
}

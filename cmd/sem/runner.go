package main

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/spec"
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
without its extension. Any failure of the command counts as a rejection.`

func (f *runnerFlags) add(cmd *cobra.Command) {
	flags, limits := cmd.Flags(), &f.runner.Limits
	*limits = sem.Limits{Timeout: conformance.DefaultTimeout, Steps: conformance.DefaultSteps}
	flags.StringVar(&f.command.Line, "impl", "", "the `command` of the implementation to test, with {} for the program")
	flags.Var(patterns{&f.command.Banners}, "banner", "drop output from a match of this `regexp` to the end of its line; repeatable")
	flags.Var(patterns{&f.command.Errors}, "error", "take a line that matches this `regexp` as a failure, even with status 0; repeatable")
	flags.BoolVar(&f.command.Phases, "phases", false, "the command has sem's exit statuses, so compare the phase and line of errors")
	flags.BoolVar(&f.command.PrintsResult, "result", false, "the command prints a program's final value after its output, so compare that")
	flags.StringVar(&f.edition, "edition", "", "the `variant` of the language that is implemented, such as 2017 for Grace")
	flags.Var(duration{&limits.Timeout}, "timeout", "stop each program after this `time`")
	flags.Var(count[int64]{&limits.Steps}, "max-steps", "stop sem's run of each program after `N` calls and turns of loops")
}

// prepare returns the runner, and a function that clears its progress bar.
func (f *runnerFlags) prepare(cmd *cobra.Command) (conformance.Runner, func(), error) {
	hasWorkToSave.Store(true)
	runner, bar := f.runner, &progressBar{}
	if stderr := cmd.ErrOrStderr(); isTerminal(stderr) {
		bar.w, runner.Progress = stderr, bar.show
	}
	if cmd.Flags().Changed("impl") {
		runner.Implementation = f.command
		return runner, bar.clear, f.command.Check(cmd.Context())
	}
	for _, name := range []string{"banner", "error", "phases", "result"} {
		if cmd.Flags().Changed(name) {
			return runner, bar.clear, fmt.Errorf("--%s describes the command of --impl, but there is none", name)
		}
	}
	return runner, bar.clear, nil
}

// reportFlags are those of the commands that run many programs.
type reportFlags struct {
	runnerFlags
	format spec.Format
	shard  conformance.Shard
}

func (f *reportFlags) add(cmd *cobra.Command) {
	f.runnerFlags.add(cmd)
	cmd.Flags().StringVar((*string)(&f.format), "format", "text", "text, json, junit or tap")
	cmd.Flags().VarP(count[int]{&f.runner.Jobs}, "jobs", "j", "run `N` programs at once (default one for each processor)")
	cmd.Flags().Func("shard", "do only part `I/N` of the work, such as 2/4", func(text string) (err error) {
		f.shard, err = conformance.ParseShard(text)
		return err
	})
}

// test prints the report of some work, and returns status 1 if a program failed.
func (f *reportFlags) test(cmd *cobra.Command, work func(conformance.Runner) (*conformance.Report, error)) error {
	runner, clearBar, err := f.prepare(cmd)
	if err = errors.Join(err, conformance.CheckFormat(f.format)); err != nil {
		return err
	}
	report, err := work(runner)
	if clearBar(); err != nil {
		return err
	}
	if err := report.Write(cmd.OutOrStdout(), f.format); err != nil || report.Count(conformance.Fail) == 0 {
		return err
	}
	return exitStatus(1)
}

// patterns is a flag that collects regular expressions.
type patterns struct{ list *[]*regexp.Regexp }

func (patterns) String() string { return "" }
func (patterns) Type() string   { return "regexp" }

func (p patterns) Set(text string) error {
	pattern, err := regexp.Compile(text)
	*p.list = append(*p.list, pattern)
	return err
}

// A progressBar keeps one line of a terminal up to date.
type progressBar struct {
	w     io.Writer
	drawn time.Time
	width int
}

func (b *progressBar) show(task string, done, total int) {
	const cells, interval = 30, 100 * time.Millisecond
	if total == 0 || done > 0 && time.Since(b.drawn) < interval {
		return
	}
	line := fmt.Sprintf("%s [%-*s] %d/%d", task, cells, strings.Repeat("=", cells*done/total), done, total)
	b.drawn, b.width = time.Now(), max(b.width, len(line))
	fmt.Fprintf(b.w, "\r%-*s", b.width, line)
}

func (b *progressBar) clear() {
	if b.width > 0 {
		fmt.Fprintf(b.w, "\r%*s\r", b.width, "")
	}
}

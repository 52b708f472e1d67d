package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/mutation"
)

type conformFlags struct {
	reportFlags
	language, export, impls string
	names                   []*regexp.Regexp
	coverage, update        bool
	mutants                 bool
	otherEditions           []conformance.Skip
}

func conformCommand() *cobra.Command {
	var f conformFlags
	cmd := &cobra.Command{
		Use:   "conform [DIR...]",
		Short: "Run a suite of cases on sem, or on another implementation",
		Long: `Run the cases in some folders, or else the built-in suite.

A case is a program NAME.EXT beside NAME.out (its output), NAME.fails (PHASE or
PHASE LINE) or NAME.accept (it is only checked). NAME.in is its input.
` + implHelp,
		Example: `  sem conform --lang cool --impl './mycool {}'
  sem conform --compile './mycoolc {}' --impl 'spim -file {.}.s' --preset spim
  sem conform --stage tokens --impl './lexer {}'
  sem conform --lang cool --impls class.txt --format csv
  sem conform --coverage tests
  sem conform --mutants tests
  sem conform --update tests
  sem conform --lang tard --export tard-suite`,
		RunE: f.run,
	}
	f.add(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.language, "lang", "", "only the cases in this `language`")
	flags.Var(patterns{&f.names}, "run", "only the cases whose path matches this `regexp`; repeatable")
	flags.StringVar(&f.known, "known-failures", "", "a `file` that lists the cases expected to fail, one a line")
	flags.BoolVar(&f.coverage, "coverage", false, "list the rules that the cases do not use")
	flags.BoolVar(&f.mutants, "mutants", false, "list the wrong rules that the cases would miss")
	flags.BoolVar(&f.update, "update", false,
		"write what sem does as each program's expectation, keeping any old one as .old")
	flags.StringVar(&f.export, "export", "", "write the built-in suite into this `folder`, and run nothing")
	flags.StringVar(&f.impls, "impls", "",
		"test each implementation in this `file`, which has NAME: COMMAND on each line")
	flags.Lookup("format").Usage += "; with --impls, text, json, csv or html"
	cmd.MarkFlagsMutuallyExclusive("update", "export", "impl", "impls")
	cmd.MarkFlagsMutuallyExclusive("update", "export", "coverage", "impls")
	cmd.MarkFlagsMutuallyExclusive("compile", "impls")
	for _, name := range []string{"stage", "portable", "without"} {
		cmd.MarkFlagsMutuallyExclusive("update", "export", name)
	}
	notWithMutants := []string{"impl", "impls", "compile", "stage", "update", "export", "coverage", "known-failures"}
	for _, name := range notWithMutants {
		cmd.MarkFlagsMutuallyExclusive("mutants", name)
	}
	return cmd
}

func (f *conformFlags) run(cmd *cobra.Command, paths []string) error {
	for _, warning := range conformance.Strays(paths...) {
		warn(cmd, warning)
	}
	cases, err := f.cases(cmd.Context(), paths)
	switch {
	case err != nil:
		return err
	case f.export != "":
		return exportSuite(cmd, cases, f.export)
	case f.mutants:
		return f.tryMutants(cmd, cases)
	}
	if f.runner.Known, err = readKnownFailures(f.known); err != nil {
		return err
	}
	f.runner.Lenient = len(paths) == 0
	if f.impls != "" {
		return f.survey(cmd, cases)
	}
	return f.test(cmd, func(runner conformance.Runner, _ *meter) (*conformance.Report, error) {
		if f.update {
			return runner.Update(cmd.Context(), cases)
		}
		report, err := runner.Conform(cmd.Context(), cases)
		if report != nil {
			report.Skipped = append(report.Skipped, f.otherEditions...)
		}
		if err == nil && f.coverage {
			report.Coverage, err = runner.Cover(cmd.Context(), cases)
		}
		return report, err
	})
}

func (f *conformFlags) cases(ctx context.Context, paths []string) ([]*conformance.Case, error) {
	if err := f.settleLanguage(&f.language); err != nil {
		return nil, err
	}
	cases, err := f.load(ctx, paths)
	if err != nil {
		return nil, err
	}
	if len(cases) == 0 {
		return nil, fmt.Errorf("there are no cases in %s: a case is a program beside its .out, .fails or .accept "+
			"file, which --update writes", strings.Join(paths, " or "))
	}
	if cases = slices.DeleteFunc(cases, f.leavesOut); len(cases) == 0 {
		return nil, errors.New("no case matches --lang and --run")
	}
	return f.shard.Of(cases), nil
}

func (f *conformFlags) load(ctx context.Context, paths []string) (cases []*conformance.Case, err error) {
	switch {
	case len(paths) == 0 && f.update:
		return nil, errors.New("--update needs a folder of programs")
	case len(paths) == 0:
		return f.builtIn(ctx)
	case f.export != "":
		return nil, errors.New("--export writes the built-in suite, so it takes no other folder")
	case f.update:
		cases, err = conformance.LoadPrograms("", paths...)
	default:
		cases, err = conformance.LoadPaths(paths...)
	}
	return cases, cmp.Or(err, setEdition(cases, f.edition))
}

// builtIn leaves out the editions that another implementation does not claim, but for the cases that hold
// in its own too.
func (f *conformFlags) builtIn(ctx context.Context) ([]*conformance.Case, error) {
	cases, err := conformance.LoadBuiltIn(f.language)
	switch {
	case err != nil:
		return nil, err
	case f.mutants && f.edition == "":
		return mutation.WithShared(ctx, cases)
	case !f.hasCommand() && f.impls == "" && f.edition == "":
		return cases, nil
	}
	var shared []*conformance.Case
	if f.edition != "" {
		if shared, err = conformance.LoadShared(ctx, f.edition); err != nil {
			return nil, err
		}
	}
	cases = slices.DeleteFunc(cases, func(c *conformance.Case) bool {
		language, _ := sem.LanguageNamed(c.Language)
		usual := cmp.Or(language.Editions...)
		other := cmp.Or(c.Edition, usual) != cmp.Or(f.edition, usual)
		isShared := slices.ContainsFunc(shared, func(s *conformance.Case) bool {
			return s.Program.Name == c.Program.Name
		})
		if other && !isShared && !f.leavesOut(c) && f.shard.Index <= 1 {
			skip := conformance.Skip{Name: c.Program.Name, Reason: "for another edition"}
			f.otherEditions = append(f.otherEditions, skip)
		}
		return other
	})
	if len(cases) == 0 {
		return nil, fmt.Errorf("no built-in case is for the edition %q", f.edition)
	}
	return append(shared, cases...), nil
}

// setEdition gives an edition to the programs whose FLAGS give none.
func setEdition(programs []*conformance.Case, edition string) error {
	for _, c := range programs {
		c.Edition = cmp.Or(c.Edition, edition)
		if _, err := sem.LanguageFor([]sem.Source{c.Program}, c.Options()); err != nil {
			return fmt.Errorf("%s: %w", c.Program.Name, err)
		}
	}
	return nil
}

func (f *conformFlags) leavesOut(c *conformance.Case) bool {
	matches := func(pattern *regexp.Regexp) bool { return pattern.MatchString(c.Program.Name) }
	return f.language != "" && c.Language != f.language || len(f.names) > 0 && !slices.ContainsFunc(f.names, matches)
}

func exportSuite(cmd *cobra.Command, cases []*conformance.Case, folder string) error {
	if err := conformance.Export(cases, folder); err != nil {
		return err
	}
	fmt.Fprintf(cmd.OutOrStdout(), "cases written into %q: %d\n", folder, len(cases))
	return nil
}

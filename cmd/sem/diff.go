package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
)

type diffFlags struct {
	reportFlags
	series   seriesFlags
	out      string
	noReduce bool
	lexical  bool
}

func diffCommand() *cobra.Command {
	var f diffFlags
	cmd := &cobra.Command{
		Use:   "diff --impl 'COMMAND {}' (FILE... | --generate N --lang LANGUAGE)",
		Short: "Compare another implementation with sem, and shrink each disagreement",
		Long: `Compare the outcome and output of another implementation with sem's, on files,
on folders of programs, or on generated programs. Disagreements are reduced to
small witnesses, grouped, and shown with the rules likeliest to be broken.
A campaign steers away from the feature that each finding's bug seems to
need. A difference after a caveat or a limit is inconclusive.
` + implHelp,
		Example: `  sem diff --impl './mycool {}' list.cl sort.cl
  sem diff --impl './mycool {}' --generate 500 --lang cool --out witnesses
  sem diff --impl './mycool {}' --generate 200 --lang cool --ill-typed
  sem diff --impl './mycool {}' --generate 500 --lang cool --known-failures witnesses
  sem diff --impl './lexer {}' --generate 200 --stage tokens`,
		RunE: f.run,
	}
	f.add(cmd)
	f.series.add(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.series.language, "lang", "", "the `language` to generate, or of the files")
	flags.Var(count[int]{&f.series.count}, "generate", "compare on `N` generated programs")
	flags.StringVar(&f.out, "out", "", "save the witnesses in this `folder`, as cases")
	flags.BoolVar(&f.lexical, "lexical", false,
		"vary the comments, escapes, white space and letter case of every program, not only of one in four")
	flags.StringVar(&f.known, "known-failures", "",
		"avoid, and do not report, the bugs of the cases that this `file` lists, or of a folder of witnesses")
	f.runner.Reductions = 25 // A campaign that steers past each bug finds more of them than the package allows for.
	flags.Var(count[int]{&f.runner.Reductions}, "max-reductions",
		"reduce at most `N` disagreements, the smallest first")
	flags.BoolVar(&f.noReduce, "no-reduce", false, "only list the disagreements")
	cmd.MarkFlagsMutuallyExclusive("no-reduce", "out")
	return cmd
}

var errNoImpl = errors.New("name the implementation to compare with sem, as in --impl './mycool {}'")

// generationFlags apply only to generated programs.
var generationFlags = []string{"seed", "ill-typed", "failing", "syntax-error", "lexical-error", "lexical"}

func (f *diffFlags) run(cmd *cobra.Command, paths []string) error {
	if err := f.settleLanguage(&f.series.language); err != nil {
		return err
	}
	misplaced := slices.IndexFunc(generationFlags, cmd.Flags().Changed)
	switch generating := f.series.count > 0; {
	case !f.hasCommand():
		return errNoImpl
	case generating == (len(paths) > 0):
		return errors.New("diff needs either some files or --generate N; see sem diff --help")
	case generating && f.series.language == "":
		return errNoLanguage
	case !generating && misplaced >= 0:
		return fmt.Errorf("--%s applies only with --generate N", generationFlags[misplaced])
	case f.noReduce:
		f.runner.Reductions, f.text.All = -1, true
	}
	if err := f.readKnown(); err != nil {
		return err
	}
	f.text.Announced = true
	announcer := &announcer{cmd: cmd, folder: f.out, inReport: f.format.IsText()}
	status := f.test(cmd, func(runner conformance.Runner, progress *meter) (*conformance.Report, error) {
		runner.Found = func(finding *conformance.Finding) { progress.pause(func() { announcer.announce(finding) }) }
		return f.compare(cmd, runner, paths)
	})
	return cmp.Or(announcer.err, status)
}

// readKnown takes a folder of witnesses, or a list. A line of the list that is a path on disk names programs too.
func (f *diffFlags) readKnown() (err error) {
	paths := []string{f.known}
	if info, unknown := os.Stat(f.known); unknown != nil || !info.IsDir() {
		if f.runner.Known, err = readKnownFailures(f.known); err != nil {
			return err
		}
		paths = f.runner.Known
	}
	for _, name := range paths {
		programs, _ := loadPrograms(f.series.language, f.edition, []string{name}) // Most patterns are not paths.
		f.runner.KnownBugs = append(f.runner.KnownBugs, programs...)
	}
	return nil
}

func (f *diffFlags) compare(
	cmd *cobra.Command, runner conformance.Runner, paths []string,
) (*conformance.Report, error) {
	if s := f.series; s.count > 0 {
		return runner.Hunt(cmd.Context(), conformance.Campaign{
			Language: s.language, Edition: f.edition,
			Seed: s.seed, Count: s.count, Kind: s.kind(""), Shard: f.shard, Lexical: f.lexical,
		})
	}
	programs, err := loadPrograms(f.series.language, f.edition, paths)
	if err != nil {
		return nil, err
	}
	return runner.Diff(cmd.Context(), f.shard.Of(programs))
}

func loadPrograms(language, edition string, paths []string) ([]*conformance.Case, error) {
	programs, err := conformance.LoadPrograms(language, paths...)
	if named, unknown := sem.LanguageNamed(language); unknown == nil {
		programs = slices.DeleteFunc(programs, func(c *conformance.Case) bool { return c.Language != named.Name })
	}
	if err == nil && len(programs) == 0 {
		err = fmt.Errorf("there are no programs in %s", strings.Join(paths, " or "))
	}
	return programs, cmp.Or(err, setEdition(programs, edition))
}

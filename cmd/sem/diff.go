package main

import (
	"cmp"
	"errors"
	"fmt"
	"path"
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
}

func diffCommand() *cobra.Command {
	var f diffFlags
	cmd := &cobra.Command{
		Use:   "diff --impl 'COMMAND {}' (FILE... | --generate N --lang LANGUAGE)",
		Short: "Compare another implementation with sem, and shrink each disagreement",
		Long: `Compare the outcome and output of another implementation with sem's, on files,
on folders of programs, or on generated programs. Disagreements are reduced to
small witnesses, grouped, and shown with the rules likeliest to be broken.
A difference after a caveat or a limit is inconclusive.
` + implHelp,
		Example: `  sem diff --impl './mycool {}' list.cl sort.cl
  sem diff --impl './mycool {}' --generate 500 --lang cool --out witnesses
  sem diff --impl './mycool {}' --generate 200 --lang cool --ill-typed`,
		RunE: f.run,
	}
	f.add(cmd)
	f.series.add(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.series.language, "lang", "", "the `language` to generate, or of the files")
	flags.Var(count[int]{&f.series.count}, "generate", "compare on `N` generated programs")
	flags.StringVar(&f.out, "out", "", "save the witnesses in this `folder`, as cases")
	f.runner.Reductions = conformance.DefaultReductions
	flags.Var(count[int]{&f.runner.Reductions}, "max-reductions", "reduce at most `N` disagreements, the least alike first")
	flags.BoolVar(&f.noReduce, "no-reduce", false, "only list the disagreements")
	cmd.MarkFlagsMutuallyExclusive("no-reduce", "out")
	cmd.MarkFlagsMutuallyExclusive("generate", "edition")
	return cmd
}

var errNoImpl = errors.New("name the implementation to compare with sem, as in --impl './mycool {}'")

func (f *diffFlags) run(cmd *cobra.Command, paths []string) error {
	switch generating := f.series.count > 0; {
	case f.command.Line == "":
		return errNoImpl
	case generating == (len(paths) > 0):
		return errors.New("diff needs either some files or --generate N; see sem diff --help")
	case generating && f.series.language == "":
		return errNoLanguage
	case !generating && slices.ContainsFunc([]string{"seed", "ill-typed", "failing"}, cmd.Flags().Changed):
		return errors.New("--seed, --ill-typed and --failing apply only with --generate N")
	case f.noReduce:
		f.runner.Reductions = -1
	}
	var findings []*conformance.Finding
	status := f.test(cmd, func(runner conformance.Runner) (*conformance.Report, error) {
		report, err := f.compare(cmd, runner, paths)
		if err == nil {
			findings = report.Findings
		}
		return report, err
	})
	return cmp.Or(saveWitnesses(cmd, f.out, findings...), status)
}

func (f *diffFlags) compare(cmd *cobra.Command, runner conformance.Runner, paths []string) (*conformance.Report, error) {
	if s := f.series; s.count > 0 {
		return runner.Hunt(cmd.Context(), conformance.Campaign{Language: s.language, Seed: s.seed, Count: s.count, Kind: s.kind(""), Shard: f.shard})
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

func saveWitnesses(cmd *cobra.Command, folder string, findings ...*conformance.Finding) error {
	if folder == "" {
		return nil
	}
	for _, finding := range findings {
		if err := finding.Witness.Save(folder); err != nil {
			return err
		}
		fmt.Fprintf(cmd.ErrOrStderr(), "sem: saved %s in %q\n", path.Base(finding.Witness.Program.Name), folder)
	}
	return nil
}

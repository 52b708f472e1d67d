package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem/conformance"
)

type reduceFlags struct {
	runnerFlags
	language, out string
}

func reduceCommand() *cobra.Command {
	var f reduceFlags
	cmd := &cobra.Command{
		Use:   "reduce --impl 'COMMAND {}' FILE",
		Short: "Shrink a program on which another implementation disagrees with sem",
		Long: `Print a small program that shows the same disagreement as FILE, which is left as
it is. The program stays well typed, terminating and free of caveats.
` + implHelp,
		Example: `  sem reduce --impl './mycool {}' big.cl > small.cl`,
		Args:    needs(1, "a source file"),
		RunE:    f.run,
	}
	f.add(cmd)
	cmd.Flags().StringVar(&f.language, "lang", "", "the `language`, whatever the extension")
	cmd.Flags().StringVar(&f.out, "out", "", "also save the witness in this `folder`, as a case")
	return cmd
}

func (f *reduceFlags) run(cmd *cobra.Command, paths []string) error {
	if err := f.settleLanguage(&f.language); err != nil {
		return err
	}
	programs, err := loadPrograms(f.language, f.edition, paths)
	switch {
	case !f.hasCommand():
		return errNoImpl
	case err != nil:
		return err
	case len(programs) > 1:
		return errors.New("reduce takes one program; sem diff reduces many")
	}
	finding, err := f.reduce(cmd, programs[0])
	if finding == nil { // An interrupted reduction still has the smallest program so far.
		return err
	}
	unsaved := saveWitness(cmd, f.out, finding)
	if _, err := io.WriteString(cmd.OutOrStdout(), finding.Text); err != nil {
		return err
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "sem: %s\n%s", finding.Reason, finding.Details())
	if len(finding.Suspects) > 0 {
		fmt.Fprintln(cmd.ErrOrStderr(), "suspects:", strings.Join(finding.Suspects, ", "))
	}
	return unsaved
}

func (f *reduceFlags) reduce(cmd *cobra.Command, program *conformance.Case) (*conformance.Finding, error) {
	runner, progress, err := f.prepare(cmd)
	if err != nil {
		return nil, err
	}
	defer progress.stop()
	finding, result, err := runner.Reduce(cmd.Context(), program)
	switch {
	case err != nil || finding != nil:
		return finding, err
	case result.Verdict == conformance.Inconclusive:
		return nil, fmt.Errorf("there is nothing to reduce: the comparison on %s is inconclusive, %s",
			result.Name, result.Reason)
	}
	return nil, fmt.Errorf("there is nothing to reduce: the implementation agrees with sem on %s", result.Name)
}

package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/virginia"
	"github.com/sem-lang/sem/spec"
)

// An errorFormat says how eval and check report a program's errors.
type errorFormat struct{ spec.Format }

func (f *errorFormat) add(cmd *cobra.Command) {
	cmd.Flags().StringVar((*string)(&f.Format), "format", "text",
		"text, or virginia to report errors as the reference of that edition of Cool does")
}

// settle gives the options the edition that the format implies.
func (f errorFormat) settle(cmd *cobra.Command, sources []sem.Source, options *sem.Options) (err error) {
	switch {
	case f.Format != sem.Virginia:
		return f.OneOf(spec.Text, sem.Virginia)
	case cmd.Flags().Changed("json"):
		return errors.New("--json and --format virginia are two forms of the outcome, so choose one")
	}
	*options, err = sem.InVirginia(sources, *options)
	return err
}

// report follows Virginia's reference if asked: one error, straight after the output, and status 0 except after abort.
func (f errorFormat) report(cmd *cobra.Command, outcome *sem.Outcome) error {
	if f.Format != sem.Virginia {
		return report(cmd, outcome)
	}
	for _, d := range outcome.Diagnostics {
		failure, isProgramsFault := virginia.ErrorOf(d)
		if !isProgramsFault {
			continue
		}
		if _, err := fmt.Fprintln(cmd.OutOrStdout(), failure); err != nil || failure.Phase != "" {
			return err
		}
		return exitStatus(1)
	}
	return report(cmd, outcome)
}

// mapStage returns the stage that --map asks for.
func mapStage(name string, stage sem.Stage, format spec.Format) (sem.Stage, error) {
	section, known := map[string]sem.Stage{
		"class": sem.ClassMap, "implementation": sem.ImplementationMap, "parent": sem.ParentMap,
	}[name]
	switch {
	case !known:
		return "", fmt.Errorf("there is no map named %q; choose class, implementation or parent", name)
	case stage != sem.Typed || format != sem.Virginia:
		return "", errors.New("--map picks a section of sem show typed --format virginia")
	}
	return section, nil
}

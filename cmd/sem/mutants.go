package main

import (
	"github.com/spf13/cobra"

	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/mutation"
	"github.com/sem-lang/sem/spec"
)

// tryMutants lists the wrong rules that some cases miss. Survivors are news about the suite, and no failure.
func (f *conformFlags) tryMutants(cmd *cobra.Command, cases []*conformance.Case) error {
	format := f.format
	if err := format.OneOf(spec.Text, spec.JSON); err != nil {
		return err
	}
	meter := startMeter(cmd.ErrOrStderr())
	report, err := mutation.Try(cmd.Context(), cases, mutation.Options{
		Jobs:     f.runner.Jobs,
		Progress: func(done, total int) { meter.update("trying mutants", done, total) },
	})
	meter.stop()
	switch {
	case err != nil:
		return err
	case format == spec.JSON:
		return printJSON(cmd.OutOrStdout(), report)
	}
	return report.WriteText(cmd.OutOrStdout(), f.text.All)
}

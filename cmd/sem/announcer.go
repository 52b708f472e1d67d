package main

import (
	"cmp"
	"fmt"
	"path"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem/conformance"
)

// An announcer saves and shows each finding as it is made, so that none waits for the end of a campaign.
type announcer struct {
	cmd      *cobra.Command
	folder   string
	inReport bool // the report is text, so its findings can be printed before it is complete
	count    int
	err      error
}

func (a *announcer) announce(finding *conformance.Finding) {
	a.count++
	a.err = cmp.Or(a.err, saveWitness(a.cmd, a.folder, finding))
	if a.inReport {
		fmt.Fprint(a.cmd.OutOrStdout(), finding.Announcement(a.count))
	} else {
		fmt.Fprint(a.cmd.ErrOrStderr(), finding.Announcement(a.count))
	}
}

func saveWitness(cmd *cobra.Command, folder string, finding *conformance.Finding) error {
	if folder == "" {
		return nil
	}
	if err := finding.Witness.Save(folder); err != nil {
		return err
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "sem: saved %s in %q\n", path.Base(finding.Witness.Program.Name), folder)
	return nil
}

package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem/conformance"
)

// survey is conform --impls.
func (f *conformFlags) survey(cmd *cobra.Command, cases []*conformance.Case) error {
	if err := conformance.CheckSurveyFormat(f.format); err != nil {
		return err
	}
	entrants, err := f.entrants(cmd)
	if err != nil {
		return err
	}
	runner, progress, err := f.prepare(cmd)
	if err != nil {
		return err
	}
	survey, err := runner.Survey(cmd.Context(), entrants, cases)
	progress.stop()
	if survey == nil {
		return err
	}
	if err := survey.Write(cmd.OutOrStdout(), f.format); err != nil || !survey.Failed() {
		return err
	}
	return exitStatus(1)
}

// entrants checks every command before any is run, since a class takes long.
func (f *conformFlags) entrants(cmd *cobra.Command) ([]conformance.Entrant, error) {
	text, err := os.ReadFile(f.impls)
	if err != nil {
		return nil, fmt.Errorf("cannot read the implementations: %w", err)
	}
	entrants, err := conformance.ParseEntrants(string(text), f.command)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.impls, err)
	}
	for _, entrant := range entrants {
		if err := entrant.Implementation.(conformance.Command).CheckAt(cmd.Context(), f.runner.Stage); err != nil {
			return nil, fmt.Errorf("%s: %s: %w", f.impls, entrant.Name, err)
		}
	}
	return entrants, nil
}

package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
)

// readSources reads the files of a program. The path - is standard input.
func readSources(cmd *cobra.Command, paths []string, language string) ([]sem.Source, error) {
	sources := make([]sem.Source, len(paths))
	for i, path := range paths {
		var err error
		switch {
		case path != "-":
			sources[i], err = sem.ReadSource(path)
		case language == "":
			err = errors.New("standard input has no extension, so name its language with --lang")
		default:
			sources[i], err = sem.ReadSourceFrom("<stdin>", cmd.InOrStdin())
		}
		if err != nil {
			return nil, err
		}
	}
	return sources, nil
}

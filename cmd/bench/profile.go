package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/pprof"

	"github.com/sem-lang/sem"
)

// profilePath is where the Go compiler looks for a profile to guide its inlining.
var profilePath = filepath.Join("cmd", "sem", "default.pgo")

// profile runs the programs in this process, and records where the time goes.
// Build with -trimpath, or the profile names this machine's folders.
func (b *bench) profile() error {
	file, err := os.Create(profilePath)
	if err != nil {
		return err
	}
	if err = pprof.StartCPUProfile(file); err == nil {
		err = b.runInProcess()
		pprof.StopCPUProfile()
	}
	fmt.Println("wrote", profilePath)
	return errors.Join(err, file.Close())
}

func (b *bench) runInProcess() error {
	for _, language := range sem.Languages() {
		for _, name := range programNames() {
			path, found := b.chosenProgram(name, language)
			if !found {
				continue
			}
			program, err := sem.ReadSource(path)
			for run := 0; run < b.runs && err == nil; run++ {
				_, err = sem.Eval(context.Background(), []sem.Source{program}, sem.Options{Stdout: io.Discard})
			}
			if err != nil {
				return fmt.Errorf("%s: %w", path, err)
			}
		}
	}
	return nil
}

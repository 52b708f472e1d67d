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
		err = errors.Join(b.runInProcess(), b.loadInProcess())
		pprof.StopCPUProfile()
	}
	fmt.Println("wrote", profilePath)
	return errors.Join(err, file.Close())
}

func (b *bench) runInProcess() error {
	for _, language := range sem.Languages() {
		for _, name := range programNames(profiled) {
			path, found := b.chosenProgram(name, language)
			if !found {
				continue
			}
			if err := evaluate(path, b.runs); err != nil {
				return err
			}
		}
	}
	return nil
}

// loadInProcess loads one kind of long program, so that the others show whether the profile serves in general.
func (b *bench) loadInProcess() error {
	for _, language := range sem.Languages() {
		program, found := b.chosenTemplate("mixed", language)
		if !found {
			continue
		}
		path, err := program.write(b.folder, program.sizeFor(loadedLines))
		if err != nil {
			return err
		}
		if err := evaluate(path, b.runs); err != nil {
			return err
		}
	}
	return nil
}

// evaluate runs a program in this process, a number of times.
func evaluate(path string, runs int) error {
	program, err := sem.ReadSource(path)
	for run := 0; run < runs && err == nil; run++ {
		_, err = sem.Eval(context.Background(), []sem.Source{program}, sem.Options{Stdout: io.Discard})
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}

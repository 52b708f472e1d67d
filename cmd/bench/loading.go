package main

import (
	"fmt"
	"os"
	"runtime"

	"github.com/sem-lang/sem"
)

// loadedLines is the length of the programs whose loading is measured. They run for a tiny part of their time.
const loadedLines = 20_000

var loadedFamilies = []string{"mixed", "statements", "lines", "expressions", "methods", "classes"}

// loading compares long programs with the same ones in Python. A cell has sem's CPU time and peak memory
// over CPython's, and the bytes that sem allocates for each byte of source.
func (b *bench) loading() (*table, error) {
	t := &table{corner: "Program"}
	for _, family := range loadedFamilies {
		for _, language := range sem.Languages() {
			program, found := b.chosenTemplate(family, language)
			if !found {
				continue
			}
			inPython, _ := templateOf(family, ".py")
			cell, err := b.load(program, inPython)
			if err != nil {
				return nil, err
			}
			t.set(family, language, cell)
		}
	}
	return t, nil
}

func (b *bench) load(program, inPython template) (cell string, err error) {
	size := program.sizeFor(loadedLines)
	path, err := program.write(b.folder, size)
	if err != nil {
		return "", err
	}
	twin, err := inPython.write(b.folder, size)
	if err != nil {
		return "", err
	}
	m, err := measureAlike(b.runs, []string{b.sem, "eval", path}, []string{b.python, twin})
	if err != nil {
		return "", err
	}
	// Linux counts a parent's peak memory in that of each later child, so this process must stay small.
	self, err := os.Executable()
	if err != nil {
		return "", err
	}
	allocation, err := measureOnce([]string{self, "-allocation", path})
	cpu, memory := ratio(m[0].cpu, m[1].cpu), ratio(m[0].memory, m[1].memory)
	return fmt.Sprintf("%.1f, %.1f, %s", cpu, memory, allocation.output), err
}

// printAllocation runs a program in this process, and prints the bytes allocated for each byte of its source.
func printAllocation(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	err = evaluate(path, 1)
	runtime.ReadMemStats(&after)
	fmt.Println((after.TotalAlloc - before.TotalAlloc) / uint64(max(info.Size(), 1)))
	return err
}

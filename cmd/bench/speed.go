package main

import (
	"embed"
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"github.com/sem-lang/sem"
)

// Each program has the same algorithm in Python, in Lua and in those of the five languages that can express it.
//
//go:embed programs
var programs embed.FS

const hello = "hello"

// programsIn returns the paths of the chosen programs of a language.
func (b *bench) programsIn(language sem.Language, name string) (paths []string) {
	all, _ := filepath.Glob(filepath.Join(b.folder, "programs", name+language.Extensions[0]))
	for _, path := range all {
		if b.only.MatchString(filepath.Base(path)) {
			paths = append(paths, path)
		}
	}
	return paths
}

// speed compares CPU times, and checks that the outputs agree.
func (b *bench) speed() error {
	b.row("program", "sem, ms", "÷ CPython", "÷ Lua")
	for _, language := range sem.Languages() {
		var logs, count float64
		for _, path := range b.programsIn(language, "*") {
			if strings.HasPrefix(filepath.Base(path), hello) {
				continue
			}
			toPython, err := b.compare(path)
			if err != nil {
				return err
			}
			logs, count = logs+math.Log(toPython), count+1
		}
		if count > 0 {
			b.row(language.Name+", geometric mean", "", decimal(math.Exp(logs/count)), "")
		}
	}
	return nil
}

func (b *bench) compare(path string) (toPython float64, err error) {
	stem := strings.TrimSuffix(path, filepath.Ext(path))
	commands := [][]string{{b.sem, "eval", path}, {b.python, stem + ".py"}}
	if _, err := programs.Open("programs/" + filepath.Base(stem) + ".lua"); err == nil {
		commands = append(commands, []string{b.lua, stem + ".lua"})
	}
	m, err := measure(b.runs, commands...)
	if err != nil {
		return 0, err
	}
	for i, other := range m {
		if other.output != m[0].output {
			return 0, fmt.Errorf("%s printed %q, but %s printed %q", filepath.Base(path), m[0].output, commands[i][0], other.output)
		}
	}
	toLua := "-"
	if len(m) > 2 {
		toLua = decimal(ratio(m[0].cpu, m[2].cpu))
	}
	toPython = ratio(m[0].cpu, m[1].cpu)
	b.row(filepath.Base(path), fmt.Sprint(m[0].cpu.Milliseconds()), decimal(toPython), toLua)
	return toPython, nil
}

// start compares the time from start to end of the smallest programs.
func (b *bench) start() error {
	const moreRuns = 10 // They are short, and noisy.
	b.row("program", "wall time ÷ python3 -c pass", "memory, MB")
	for _, language := range sem.Languages() {
		for _, path := range b.programsIn(language, hello) {
			m, err := measure(moreRuns*b.runs, []string{b.sem, "eval", path}, []string{b.python, "-c", "pass"})
			if err != nil {
				return err
			}
			if m[0].output != hello {
				return fmt.Errorf("%s printed %q", filepath.Base(path), m[0].output)
			}
			b.row(filepath.Base(path), decimal(ratio(m[0].wall, m[1].wall)), fmt.Sprint(m[0].memory/1e6))
		}
	}
	return nil
}

package main

import (
	"embed"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/sem-lang/sem"
)

// Each program has the same algorithm in Python, in Lua and in those of the five languages that can express it.
//
//go:embed programs
var programs embed.FS

// programNames lists the programs, without their extensions.
func programNames() (names []string) {
	inPython, _ := fs.Glob(programs, "programs/*.py") // The pattern is well formed.
	for _, file := range inPython {
		names = append(names, strings.TrimSuffix(path.Base(file), ".py"))
	}
	return names
}

// programFile returns the path of a program in the language of a file extension, if it is written in that language.
func (b *bench) programFile(name, extension string) (file string, found bool) {
	file = filepath.Join(b.folder, "programs", name+extension)
	_, err := os.Stat(file)
	return file, err == nil
}

// chosenProgram finds a program in a language, unless the flag -only leaves it out.
func (b *bench) chosenProgram(name string, language sem.Language) (file string, found bool) {
	file, found = b.programFile(name, language.Extensions[0])
	return file, found && b.only.MatchString(filepath.Base(file))
}

// speed compares running times. A cell has sem's CPU time over CPython's, and in brackets over Lua's.
func (b *bench) speed() (*table, error) {
	t := &table{corner: "Program"}
	toPython := map[string][]float64{}
	for _, name := range programNames() {
		for _, language := range sem.Languages() {
			file, found := b.chosenProgram(name, language)
			if !found || name == hello {
				continue
			}
			m, err := measureAlike(b.runs, b.rivals(name, file)...)
			if err != nil {
				return nil, err
			}
			cell := fmt.Sprintf("%.2f", ratio(m[0].cpu, m[1].cpu))
			if len(m) > 2 {
				cell += fmt.Sprintf(" (%.2f)", ratio(m[0].cpu, m[2].cpu))
			}
			t.set(name, language, cell)
			toPython[language.Name] = append(toPython[language.Name], ratio(m[0].cpu, m[1].cpu))
		}
	}
	for _, language := range sem.Languages() {
		if ratios := toPython[language.Name]; ratios != nil {
			t.set("**Geometric mean**", language, fmt.Sprintf("**%.2f**", geometricMean(ratios)))
		}
	}
	return t, nil
}

// rivals returns the commands that run a program in sem, in CPython and, if it is written for that too, in Lua.
func (b *bench) rivals(name, file string) [][]string {
	inPython, _ := b.programFile(name, ".py")
	commands := [][]string{{b.sem, "eval", file}, {b.python, inPython}}
	if inLua, found := b.programFile(name, ".lua"); found {
		commands = append(commands, []string{b.lua, inLua})
	}
	return commands
}

func geometricMean(ratios []float64) float64 {
	var logs float64
	for _, r := range ratios {
		logs += math.Log(r)
	}
	return math.Exp(logs / float64(len(ratios)))
}

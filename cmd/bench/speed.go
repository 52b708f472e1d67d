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

// The compiler's profile is made from the programs at the top of the folder. The others are held out of it, to show
// whether a gain is general.
const (
	profiled = "."
	heldOut  = "unprofiled"
)

// programNames lists the programs in one of those folders, by their paths without extensions.
func programNames(folder string) (names []string) {
	inPython, _ := fs.Glob(programs, path.Join("programs", folder, "*.py")) // The pattern is well formed.
	for _, file := range inPython {
		names = append(names, path.Join(folder, strings.TrimSuffix(path.Base(file), ".py")))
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
	if err := b.addSpeeds(t, profiled, "**Geometric mean**"); err != nil {
		return nil, err
	}
	return t, b.addSpeeds(t, heldOut, "**Geometric mean, held out**")
}

// addSpeeds adds a row for each program in a folder, and then one for their mean.
func (b *bench) addSpeeds(t *table, folder, meanRow string) error {
	toPython := map[string][]float64{}
	for _, name := range programNames(folder) {
		for _, language := range sem.Languages() {
			file, found := b.chosenProgram(name, language)
			if !found || name == hello {
				continue
			}
			m, err := measureAlike(b.runs, b.rivals(name, file)...)
			if err != nil {
				return err
			}
			cell := fmt.Sprintf("%.2f", ratio(m[0].cpu, m[1].cpu))
			if len(m) > 2 {
				cell += fmt.Sprintf(" (%.2f)", ratio(m[0].cpu, m[2].cpu))
			}
			t.set(path.Base(name), language, cell)
			toPython[language.Name] = append(toPython[language.Name], ratio(m[0].cpu, m[1].cpu))
		}
	}
	for _, language := range sem.Languages() {
		if ratios := toPython[language.Name]; ratios != nil {
			t.set(meanRow, language, fmt.Sprintf("**%.2f**", geometricMean(ratios)))
		}
	}
	return nil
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

package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// A family is a program that can be made in any size.
type family struct {
	name    string // a file name, which also picks the language
	command string // of sem; eval by default
	size    int    // the smaller of the two that are measured
	// The program is head, then part for each number from 1 to size, then tail.
	// In them, {n} is that number, {m} the one before it, and {size} the size.
	head, part, tail string
}

func (f family) text(size int) string {
	var text strings.Builder
	text.WriteString(f.head)
	for n := 1; f.part != "" && n <= size; n++ {
		text.WriteString(strings.NewReplacer("{n}", fmt.Sprint(n), "{m}", fmt.Sprint(n-1), "{N}", letters(n), "{M}", letters(n-1)).Replace(f.part))
	}
	text.WriteString(f.tail)
	return strings.NewReplacer("{size}", fmt.Sprint(size), "{SIZE}", letters(size)).Replace(text.String())
}

// letters spells a number for O, whose names have no digits. It fills {N}, {M} and {SIZE}.
func letters(n int) string {
	return strings.Map(func(digit rune) rune { return digit - '0' + 'a' }, fmt.Sprint(n))
}

// growth measures each family at one size and at ten times that. Linear growth gives ratios of at most about 10.
func (b *bench) growth() error {
	b.row("ten times the", "CPU time ×", "memory ×")
	for _, f := range families {
		if !b.only.MatchString(f.name) {
			continue
		}
		var commands [][]string
		for _, size := range []int{f.size, 10 * f.size} {
			path := filepath.Join(b.folder, fmt.Sprint(size, f.name))
			if err := os.WriteFile(path, []byte(f.text(size)), 0o600); err != nil {
				return err
			}
			commands = append(commands, append(append([]string{b.sem}, strings.Fields(cmp.Or(f.command, "eval"))...), path))
		}
		m, err := measure(b.runs, commands...)
		if err != nil {
			return err
		}
		b.row(f.name, decimal(ratio(m[1].cpu, m[0].cpu)), decimal(ratio(m[1].memory, m[0].memory)))
	}
	return nil
}

package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
)

// A dimension is a way in which the input can grow.
type dimension struct {
	title, family string
	size          int    // the smaller of the two sizes that are measured
	command       string // of sem
	language      string // the only one to measure, if it is set
}

var dimensions = []dimension{
	{"Lines, from 2,000", "lines", 2000, "eval", ""},
	{"Classes, from 2,000", "classes", 2000, "eval", ""},
	{"Depth of inheritance, from 2,000", "depth", 2000, "eval", ""},
	{"Turns of a traced loop, from 5,000", "trace", 5000, "trace --max-steps 10000000", ""},
	{"Short-lived cyclic objects, from 1,000,000", "garbage", 1_000_000, "eval", ""},
	{"The same on VROOM", "garbage", 1_000_000, "eval --machine", "groo"},
}

// growth measures each dimension at one size and at ten times that. Linear growth gives ratios of at most about 10.
func (b *bench) growth() (*table, error) {
	t := &table{corner: "Ten times the"}
	for _, d := range dimensions {
		for _, language := range sem.Languages() {
			program, found := b.chosenTemplate(d.family, language)
			if !found || d.language != "" && d.language != language.Name {
				continue
			}
			small, large, err := b.atTwoSizes(d, program)
			if err != nil {
				return nil, err
			}
			cpu, memory := ratio(large.cpu, small.cpu), ratio(large.memory, small.memory)
			t.set(d.title, language, fmt.Sprintf("%.1f, %.1f", cpu, memory))
		}
	}
	return t, nil
}

func (b *bench) atTwoSizes(d dimension, program template) (small, large measurement, err error) {
	var commands [][]string
	for _, size := range []int{d.size, 10 * d.size} {
		path, err := program.write(b.folder, size)
		if err != nil {
			return small, large, err
		}
		commands = append(commands, slices.Concat([]string{b.sem}, strings.Fields(d.command), []string{path}))
	}
	m, err := measure(b.runs, commands...)
	if err != nil {
		return small, large, err
	}
	return m[0], m[1], nil
}

// chosenTemplate finds a family's program in a language, unless the flag -only leaves it out.
func (b *bench) chosenTemplate(family string, language sem.Language) (template, bool) {
	program, found := templateOf(family, language.Extensions[0])
	return program, found && b.only.MatchString(program.file)
}

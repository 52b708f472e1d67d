package main

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem"
)

// A table is a report, with a column for each language. Its rows are in the order of their first cells.
type table struct {
	corner string
	rows   []string
	cells  map[place]string
}

type place struct{ row, language string }

// titles spells the languages' names as their documents do.
var titles = map[string]string{"cool": "Cool", "grace": "Grace", "groo": "groo", "o": "O", "tard": "Tard"}

func (t *table) set(row string, language sem.Language, cell string) {
	if t.cells == nil {
		t.cells = map[place]string{}
	}
	if !slices.Contains(t.rows, row) {
		t.rows = append(t.rows, row)
	}
	t.cells[place{row, language.Name}] = cell
}

// String returns the table in Markdown, as docs/measurements.md has it.
func (t *table) String() string {
	var text strings.Builder
	line := func(first string, cell func(language string) string) {
		text.WriteString("| " + first + " |")
		for _, language := range sem.Languages() {
			text.WriteString(" " + cell(language.Name) + " |")
		}
		text.WriteString("\n")
	}
	line(t.corner, func(language string) string { return titles[language] })
	text.WriteString(strings.Repeat("|---", 1+len(sem.Languages())) + "|\n")
	for _, row := range t.rows {
		line(row, func(language string) string { return t.cells[place{row, language}] })
	}
	return text.String()
}

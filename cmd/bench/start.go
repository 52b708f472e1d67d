package main

import (
	"fmt"

	"github.com/sem-lang/sem"
)

// hello is the name of the smallest program in each language, and all that it prints.
const hello = "hello"

// start compares the time from start to end of the smallest programs.
func (b *bench) start() (*table, error) {
	const moreRuns = 10 // They are short, and noisy.
	t := &table{}
	for _, language := range sem.Languages() {
		path, found := b.chosenProgram(hello, language)
		if !found {
			continue
		}
		m, err := measure(moreRuns*b.runs, []string{b.sem, "eval", path}, []string{b.python, "-c", "pass"})
		if err != nil {
			return nil, err
		}
		if m[0].output != hello {
			return nil, fmt.Errorf("%s printed %q", path, m[0].output)
		}
		t.set("Wall time ÷ `python3 -c pass`", language, fmt.Sprintf("%.2f", ratio(m[0].wall, m[1].wall)))
		t.set("CPU time ÷ the same", language, fmt.Sprintf("%.2f", ratio(m[0].cpu, m[1].cpu)))
		t.set("Wall time, ms", language, fmt.Sprintf("%.1f", m[0].wall.Seconds()*1000))
	}
	return t, nil
}

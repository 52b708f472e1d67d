package site

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/spec"
)

// A catalogue is what the page knows without asking sem. web/catalogue.js has the same types.
type catalogue struct {
	Languages []language `json:"languages"`
	Rules     []rule     `json:"rules"`
}

type language struct {
	Name       string    `json:"name"`
	Title      string    `json:"title"`
	Extensions []string  `json:"extensions"`
	Editions   []string  `json:"editions"`
	HasModules bool      `json:"hasModules"` // its programs may have several files
	Indent     int       `json:"indent"`
	Examples   []example `json:"examples"`
	// Literal lists the stages at which some of its rules are run from their text.
	Literal  []spec.Stage           `json:"literal"`
	Notation []literal.Metafunction `json:"notation"`
}

type example struct {
	Title string `json:"title"`
	Files []file `json:"files"`
}

type file struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

type rule struct {
	Name       string          `json:"name"`
	Definition spec.Definition `json:"definition"`
	Note       string          `json:"note"`             // on how editions differ
	AbsentFrom []string        `json:"absentFrom"`       // editions
	Source     string          `json:"source,omitempty"` // if the rule is run from its text, and so can be edited
}

func newCatalogue(examples fs.FS) (c catalogue, err error) {
	for _, l := range sem.Languages() {
		entry, err := languageEntry(l, examples)
		if err != nil {
			return catalogue{}, err
		}
		c.Languages = append(c.Languages, entry)
	}
	for _, r := range spec.Rules() {
		c.Rules = append(c.Rules, ruleEntry(r))
	}
	return c, nil
}

func languageEntry(l sem.Language, examples fs.FS) (language, error) {
	offered := offers[l.Name]
	entry := language{
		Name: l.Name, Title: offered.title, Extensions: l.Extensions, Editions: append([]string{}, l.Editions...),
		HasModules: l.SeveralFiles || offered.imports, Indent: offered.indent,
		Literal: []spec.Stage{}, Notation: []literal.Metafunction{},
	}
	for _, stage := range []spec.Stage{spec.Evaluation, spec.Typing} {
		isRun := func(r *spec.Rule) bool { return r.Language() == l.Name && r.Stage() == stage && literal.Runs(r) }
		if slices.ContainsFunc(spec.Rules(), isRun) {
			entry.Literal = append(entry.Literal, stage)
		}
		for _, m := range literal.Metafunctions(l.Name, stage) {
			if !slices.Contains(entry.Notation, m) {
				entry.Notation = append(entry.Notation, m)
			}
		}
	}
	for _, s := range offered.starters {
		e := example{Title: s.title}
		for _, name := range s.paths {
			text, err := fs.ReadFile(examples, name)
			if err != nil {
				return language{}, err
			}
			e.Files = append(e.Files, file{path.Base(name), string(text)})
		}
		entry.Examples = append(entry.Examples, e)
	}
	return entry, nil
}

func ruleEntry(r *spec.Rule) rule {
	entry := rule{Name: r.Name(), Definition: r.Definition(), Note: r.EditionNote(), AbsentFrom: []string{}}
	l, err := sem.LanguageNamed(r.Language())
	if err != nil { // The core has no editions, and no program is run by its rules' text.
		return entry
	}
	for _, edition := range l.Editions {
		if !r.HoldsIn(edition) {
			entry.AbsentFrom = append(entry.AbsentFrom, edition)
		}
	}
	if literal.Runs(r) {
		// With one premise on each line, they fit the editor and are easy to reorder.
		d := entry.Definition
		lines := slices.Concat([]string{r.Name()}, slices.Concat(d.Premises...), []string{"---", d.Conclusion})
		entry.Source = strings.Join(lines, "\n") + "\n"
	}
	return entry
}

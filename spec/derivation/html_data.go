package derivation

import (
	"encoding/json"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// pageData is what the page's script reads. explorer/data.js has the same types.
type pageData struct {
	Typing   bool              `json:"typing"`
	Literal  bool              `json:"literal"`
	Core     bool              `json:"core"`
	Exercise pageExercise      `json:"exercise"`
	Remarks  []string          `json:"remarks"`
	Rows     rows              `json:"rows"`
	Sites    []pageSite        `json:"sites"`
	Rules    []spec.Definition `json:"rules"`
	Names    []string          `json:"names"` // of the rules
	Files    []pageFile        `json:"files"`
	Scopes   []json.RawMessage `json:"scopes"`
	Effects  []int             `json:"effects"`  // in Bindings; a piece of output is one with no location
	Bindings [][3]int          `json:"bindings"` // the texts of a name, a location and a value
	Changes  []pageChange      `json:"changes"`
	Values   [][2]int          `json:"values"` // each a text and a box
	Texts    []string          `json:"texts"`
}

type pageExercise struct {
	Rules   bool     `json:"rules"`
	Results bool     `json:"results"`
	Choices []string `json:"choices"` // for a rule's name
}

type pageSite struct {
	Phrase  string      `json:"phrase"`
	Routine string      `json:"routine,omitempty"`
	Core    bool        `json:"core,omitempty"`
	File    int         `json:"file"`
	Range   *spec.Range `json:"range"`
}

type pageFile struct {
	Name  string     `json:"name"`
	Lines []pageLine `json:"lines"`
}

// A pageLine is a list of runs, each a class of the style sheet and a text.
type pageLine [][2]string

// A Token is a word of the source, which the page may colour. What lies between tokens is shown as a comment.
type Token struct {
	source.Span
	Keyword bool
}

// data must keep its order: making one part of the page adds to the tables from which later parts are made.
func (e *explorer) data(remarks []string) pageData {
	d := pageData{Typing: e.options.Stage == spec.Typing, Core: e.options.Core, Remarks: remarks, Rows: e.rows}
	d.Literal = e.options.Literal
	d.Exercise = pageExercise{e.options.Blank.Rules, e.options.Blank.Results, e.options.ruleChoices()}
	d.Rules, d.Names = each(e.rules.values, (*spec.Rule).Definition), each(e.rules.values, (*spec.Rule).Name)
	d.Sites = each(e.sites.values, e.pageSite)
	d.Files = each(e.files.values, e.pageFile)
	d.Scopes = each(e.scopes.values, func(list string) json.RawMessage { return json.RawMessage(list) })
	d.Effects = each(e.history.effects, func(n spec.Note) int {
		if n.Kind == spec.Wrote {
			n.Value = n.Text
		}
		return e.bindings.number(n.Binding)
	})
	d.Bindings = each(e.bindings.values, func(b spec.Binding) [3]int {
		return [3]int{e.texts.number(b.Name), e.texts.number(b.Location), e.texts.number(b.Value)}
	})
	d.Changes = each(e.history.changes, e.pageChange)
	d.Values = each(e.values.values, e.pageValue)
	d.Texts = e.texts.values
	return d
}

func (e *explorer) pageSite(s site) pageSite {
	file := -1
	if s.span.File != nil {
		file = e.files.number(s.span.File)
	}
	return pageSite{s.phrase, s.routine, s.core, file, spec.RangeOf(s.span)}
}

func (e *explorer) pageFile(file *source.File) pageFile {
	f := pageFile{Name: file.Name, Lines: []pageLine{{}}}
	if e.options.Tokens == nil {
		f.add("", file.Text)
		return f
	}
	done := 0
	for _, token := range e.options.Tokens(file) {
		if token.Start >= done && token.End > token.Start {
			f.add("comment", file.Text[done:token.Start])
			f.add(token.class(), token.Source())
			done = token.End
		}
	}
	f.add("comment", file.Text[done:])
	return f
}

func (t Token) class() string {
	switch text := t.Source(); {
	case t.Keyword:
		return "keyword"
	case strings.ContainsAny(text[:1], `"0123456789`) || strings.HasSuffix(text, `"`):
		return "literal"
	}
	return ""
}

func (f *pageFile) add(class, text string) {
	for piece := range strings.Lines(text) {
		piece, ended := strings.CutSuffix(piece, "\n")
		f.Lines[len(f.Lines)-1].add(class, piece)
		if ended {
			f.Lines = append(f.Lines, pageLine{})
		}
	}
}

// add joins text to the last run if both look the same.
func (l *pageLine) add(class, text string) {
	runs, last := *l, len(*l)-1
	if last >= 0 && (runs[last][0] == class || strings.TrimSpace(text) == "") {
		runs[last][1] += text
	} else {
		*l = append(*l, [2]string{class, text})
	}
}

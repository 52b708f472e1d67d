package derivation

import (
	"bufio"
	"encoding/json"
	"fmt"
	"html"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/source"
)

// An explorer writes a page for exploring a derivation.
//
// Every page is the same markup, style sheet and script (html_page.go), around one block of JSON (html_data.go).
// All of the user's text is in that block, and the script only ever makes text nodes of it. explorer/main.js has an
// account of the script, and of its terms.
//
// A long run repeats a few phrases, rules and values very many times. So the explorer keeps each once, in a table,
// and a row of the derivation is only their numbers.
type explorer struct {
	out     *bufio.Writer
	options Options
	history *history
	open    []int // the row of each open step

	rows     rows
	texts    table[string]
	rules    table[*spec.Rule]
	files    table[*source.File]
	sites    table[site]
	bindings table[spec.Binding]
	values   table[replay.Value]
	scopes   table[string] // each is a JSON list of numbers of bindings

	// Neighbouring steps mostly share one slice of bindings, so the last one is remembered with its number.
	lastScope   []spec.Binding
	lastScopeID int
}

// rows has a column for each fact about the steps, notes and omissions, in the order of the run.
// JSON is much shorter that way than with an object for each row.
type rows struct {
	Depth []int `json:"depth"` // how many steps are around it
	Site  []int `json:"site"`  // in sites, or noSite
	Kind  []int `json:"kind"`  // in texts: a step's status, or a note's kind
	Text  []int `json:"text"`  // in texts: a step's result, or a note's words
	Rule  []int `json:"rule"`  // in rules; a note has none, and has 1 here if it is the core's
	Scope []int `json:"scope"` // in scopes
	Box   []int `json:"box"`   // the box to which a step's result refers, or 0

	// These say when the row begins and ends, for the tables and for the picture.
	Begun []moment  `json:"begun"`
	Ended []moment  `json:"ended"`
	From  []instant `json:"from"`
	To    []instant `json:"to"`
}

// noSite is the site of a note or an omission.
const noSite = -1

// A newRow is what is known of a row when it begins.
type newRow struct {
	site, rule, scope int
	kind, text        string
	moment            moment
	instant           instant
}

// A site is a phrase of the program, or a core term for one. Many steps may be about it.
type site struct {
	span            source.Span
	phrase, routine string
	core            bool
}

// A table numbers distinct values.
type table[Value comparable] struct {
	values  []Value
	numbers map[Value]int
}

func (t *table[Value]) number(v Value) int {
	n, known := t.numbers[v]
	if known {
		return n
	}
	if t.numbers == nil {
		t.numbers = map[Value]int{}
	}
	t.numbers[v] = len(t.values)
	t.values = append(t.values, v)
	return t.numbers[v]
}

func newExplorer(out *bufio.Writer, options Options, history *history) *explorer {
	e := &explorer{out: out, options: options, history: history}
	// In each of these tables, 0 stands for nothing.
	e.texts.number("")
	e.scopes.number("[]")
	e.values.number(replay.Value{})
	return e
}

// add appends a row that ends as it begins. A step's end is filled in when it comes.
func (e *explorer) add(next newRow) {
	r := &e.rows
	r.Depth, r.Site = append(r.Depth, len(e.open)), append(r.Site, next.site)
	r.Rule, r.Scope, r.Box = append(r.Rule, next.rule), append(r.Scope, next.scope), append(r.Box, 0)
	r.Kind, r.Text = append(r.Kind, e.texts.number(next.kind)), append(r.Text, e.texts.number(next.text))
	r.Begun, r.Ended = append(r.Begun, next.moment), append(r.Ended, next.moment)
	r.From, r.To = append(r.From, next.instant), append(r.To, next.instant)
}

func (e *explorer) begin(g goal) {
	where := e.sites.number(site{g.Span, g.phrase, g.Routine, g.Core})
	e.add(newRow{site: where, scope: e.scope(g.environment), moment: g.moment, instant: g.instant})
	e.open = append(e.open, len(e.rows.Depth)-1)
}

func (e *explorer) scope(bindings []spec.Binding) int {
	if len(bindings) == 0 {
		return 0
	}
	if !isSameSlice(bindings, e.lastScope) {
		list, _ := json.Marshal(each(bindings, e.bindings.number))
		e.lastScope, e.lastScopeID = bindings, e.scopes.number(string(list))
	}
	return e.lastScopeID
}

func (e *explorer) note(n note) {
	core := 0
	if n.Core {
		core = 1
	}
	_, text := n.words(e.options.All)
	e.add(newRow{site: noSite, rule: core, kind: string(n.Kind), text: text, moment: n.moment, instant: n.instant})
}

func (e *explorer) omit(o omission) { e.add(newRow{site: noSite, kind: "omission", text: o.String()}) }

func (e *explorer) end(c conclusion) {
	step, r := e.open[len(e.open)-1], &e.rows
	e.open = e.open[:len(e.open)-1]
	r.Rule[step], r.Ended[step] = e.rules.number(c.rule), c.moment
	r.To[step], r.Box[step] = c.instant, c.box
	r.Kind[step], r.Text[step] = e.texts.number(string(c.status)), e.texts.number(c.result)
}

// finish relies on json.Marshal's escaping of <, so that no text can end the script element.
func (e *explorer) finish(remarks []string) {
	data, err := json.Marshal(e.data(e.options.exerciseRemarks(remarks)))
	if err != nil {
		panic(fmt.Errorf("encoding the page: %w", err))
	}
	_, _ = strings.NewReplacer( // The writer keeps any error for Close.
		"{{title}}", html.EscapeString(source.Visible(e.options.Title)), "{{heading}}", e.options.heading(),
		"{{style}}", pageStyle(), "{{script}}", pageScript(), "{{data}}", string(data),
	).WriteString(e.out, explorerFile("page.html"))
}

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

// An explorer writes a page for exploring a derivation. All of the user's text is in one block of JSON, and the
// script only ever makes text nodes of it.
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
	scopes   table[string] // each lists bindings
	// Neighbouring steps mostly share one slice of bindings.
	lastScope   []spec.Binding
	lastScopeID int
}

// rows has a column for each fact about the steps, notes and omissions, in the order of the run. Most index a table.
type rows struct {
	Depth []int     `json:"depth"`
	Site  []int     `json:"site"` // -1 for a note or an omission
	Kind  []int     `json:"kind"` // the text of a step's status or a note's kind
	Text  []int     `json:"text"` // a step's result
	Rule  []int     `json:"rule"` // for a note, 1 if it is the core's
	Scope []int     `json:"scope"`
	Begun []moment  `json:"begun"`
	Ended []moment  `json:"ended"`
	From  []instant `json:"from"`
	To    []instant `json:"to"`
	Box   []int     `json:"box"` // to which a step's result refers
}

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
	if !known {
		if n = len(t.values); n == 0 {
			t.numbers = map[Value]int{}
		}
		t.values, t.numbers[v] = append(t.values, v), n
	}
	return n
}

func newExplorer(out *bufio.Writer, options Options, history *history) *explorer {
	e := &explorer{out: out, options: options, history: history}
	e.texts.number("")
	e.scopes.number("[]")
	e.values.number(replay.Value{})
	return e
}

func (e *explorer) addRow(site, rule, scope int, kind, text string, at moment, from instant) {
	r := &e.rows
	r.Depth, r.Site = append(r.Depth, len(e.open)), append(r.Site, site)
	r.Rule, r.Scope = append(r.Rule, rule), append(r.Scope, scope)
	r.Kind, r.Text = append(r.Kind, e.texts.number(kind)), append(r.Text, e.texts.number(text))
	r.Begun, r.Ended = append(r.Begun, at), append(r.Ended, at)
	r.From, r.To, r.Box = append(r.From, from), append(r.To, from), append(r.Box, 0)
}

func (e *explorer) begin(g goal) {
	where := e.sites.number(site{g.Span, g.phrase, g.Routine, g.Core})
	e.addRow(where, 0, e.scope(g.environment), "", "", g.moment, g.instant)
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
	e.addRow(-1, core, 0, string(n.Kind), text, n.moment, n.instant)
}

func (e *explorer) omit(o omission) { e.addRow(-1, 0, 0, "omission", o.String(), 0, 0) }

func (e *explorer) end(c conclusion) {
	row, r := e.open[len(e.open)-1], &e.rows
	e.open = e.open[:len(e.open)-1]
	r.Rule[row], r.Ended[row] = e.rules.number(c.rule), c.moment
	r.To[row], r.Box[row] = c.instant, c.box
	r.Kind[row], r.Text[row] = e.texts.number(string(c.status)), e.texts.number(c.result)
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

func each[From, To any](values []From, f func(From) To) []To {
	mapped := make([]To, len(values))
	for i, v := range values {
		mapped[i] = f(v)
	}
	return mapped
}

package derivation

import (
	"bufio"
	"bytes"
	"fmt"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/internal/quote"
)

// A jsonRenderer writes a step's premises as they come, and its other fields after them.
// The steps that a view selects are the premises of an object that is not a step.
type jsonRenderer struct {
	out     *bufio.Writer
	options Options
	open    []*jsonStep
	roots   int

	// A check may make several derivations, so its steps are held until it is known whether they need such an object.
	held  bytes.Buffer
	final *bufio.Writer
}

func newJSONRenderer(out *bufio.Writer, options Options) *jsonRenderer {
	r := &jsonRenderer{out: out, options: options}
	if options.Stage == spec.Typing && !options.Selects() {
		r.out, r.final = bufio.NewWriter(&r.held), out
	}
	return r
}

type jsonStep struct {
	Rule        string         `json:"rule"`
	Status      spec.Status    `json:"status"`
	Result      string         `json:"result,omitempty"`
	Environment []spec.Binding `json:"env,omitempty"`
	Store       []spec.Binding `json:"store,omitempty"`
	Output      string         `json:"output,omitempty"`
	Input       string         `json:"input,omitempty"`
	Conditions  []string       `json:"conditions,omitempty"`
	Failures    []string       `json:"failures,omitempty"`
	Caveats     []string       `json:"caveats,omitempty"`
	Definitions []string       `json:"definitions,omitempty"`
	Judgement   string         `json:"judgement,omitempty"`
	Library     int            `json:"library,omitempty"`
	Omitted     int            `json:"omitted,omitempty"`

	premises      int
	inputs        string // the start of a whole judgement
	output, input []byte
}

func (r *jsonRenderer) begin(g goal) {
	before := &r.roots
	if len(r.open) > 0 {
		before = &r.open[len(r.open)-1].premises
	} else if r.roots == 0 {
		r.openSelection()
	}
	if *before++; *before > 1 {
		r.out.WriteByte(',')
	}
	if len(r.open) > 0 || r.options.Selects() {
		r.out.WriteByte('\n')
	}
	r.open = append(r.open, &jsonStep{})
	if g.whole != nil {
		r.open[len(r.open)-1].inputs, g.phrase = g.phrase, g.subject
	}
	fmt.Fprintf(r.out, `{"phrase":%s,"span":%s,"premises":[`, quote.JSON(g.phrase), quote.JSON(spec.RangeOf(g.Span)))
}

func (r *jsonRenderer) openSelection() {
	if r.options.Selects() {
		fmt.Fprintf(r.out, `{"selection":%s,"premises":[`, quote.JSON(selection(r.options.View)))
	}
}

func (r *jsonRenderer) note(n note) {
	if len(r.open) == 0 {
		return
	}
	switch s := r.open[len(r.open)-1]; n.Kind {
	case spec.Bound:
		s.Environment = append(s.Environment, n.Binding)
		if n.Location != "" {
			s.Store = append(s.Store, n.Binding)
		}
	case spec.Stored:
		s.Store = append(s.Store, n.Binding)
	case spec.Wrote:
		s.output = append(s.output, n.Text...)
	case spec.Read:
		s.input = append(s.input, n.Text...)
	case spec.Held:
		s.Conditions = append(s.Conditions, n.Text)
	case spec.Violated:
		s.Failures = append(s.Failures, n.Text)
	case spec.Defined:
		s.Definitions = append(s.Definitions, n.Text)
	case spec.Folded:
		s.Library += n.Steps
	case spec.Caveat:
		s.Caveats = append(s.Caveats, n.Text)
	}
}

func (r *jsonRenderer) omit(o omission) { r.open[len(r.open)-1].Omitted += o.steps }

func (r *jsonRenderer) end(c conclusion) {
	s := r.open[len(r.open)-1]
	r.open = r.open[:len(r.open)-1]
	s.Rule, s.Status, s.Result = c.rule.Name(), c.status, c.result
	if s.inputs != "" {
		s.Judgement = strings.TrimSpace(s.inputs + " " + c.result)
		_, s.Result, _ = strings.Cut(c.result, " ")
	}
	s.Output, s.Input = string(s.output), string(s.input)
	r.out.WriteString("],")
	r.out.Write(quote.JSON(s)[len("{"):])
}

func (r *jsonRenderer) finish(remarks []string) {
	if r.roots == 0 {
		r.openSelection()
	}
	if r.options.Selects() {
		fmt.Fprintf(r.out, `],"remarks":%s}`, quote.JSON(remarks))
	}
	if r.final != nil {
		r.releaseHeld()
	}
	r.out.WriteByte('\n')
}

func (r *jsonRenderer) releaseHeld() {
	_ = r.out.Flush() // A buffer takes all that it is given.
	r.out = r.final
	if r.roots > 1 || r.options.Literal {
		fmt.Fprintf(r.out, `{"premises":[%s]}`, r.held.Bytes())
	} else {
		r.out.Write(r.held.Bytes())
	}
}

package spec

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
)

// A jsonRenderer writes a step's premises as they come, and its other fields after them.
type jsonRenderer struct {
	out     *bufio.Writer
	open    []*jsonStep
	started bool
}

type jsonStep struct {
	Rule        string    `json:"rule"`
	Status      Status    `json:"status"`
	Result      *string   `json:"result,omitempty"`
	Environment []Binding `json:"env,omitempty"`
	Store       []Binding `json:"store,omitempty"`
	Output      string    `json:"output,omitempty"`
	Input       string    `json:"input,omitempty"`
	Conditions  []string  `json:"conditions,omitempty"`
	Failures    []string  `json:"failures,omitempty"`
	Caveats     []string  `json:"caveats,omitempty"`

	hasPremise bool
}

func (r *jsonRenderer) Begin(goal Goal) {
	if len(r.open) > 0 {
		parent := r.open[len(r.open)-1]
		if parent.hasPremise {
			r.out.WriteByte(',')
		}
		parent.hasPremise = true
		r.out.WriteByte('\n')
	}
	r.open, r.started = append(r.open, &jsonStep{}), true
	fmt.Fprintf(r.out, `{"phrase":%s,"span":%s,"premises":[`, marshal(goal.Context.Phrase()), marshal(RangeOf(goal.Span)))
}

func (r *jsonRenderer) Note(note Note) {
	if len(r.open) == 0 {
		return
	}
	switch step := r.open[len(r.open)-1]; note.Kind {
	case Bound:
		if step.Environment = append(step.Environment, note.Binding); note.Location != "" {
			step.Store = append(step.Store, note.Binding)
		}
	case Stored:
		step.Store = append(step.Store, note.Binding)
	case Wrote:
		step.Output += note.Text
	case Read:
		step.Input += note.Text
	case Held:
		step.Conditions = append(step.Conditions, note.Text)
	case Violated:
		step.Failures = append(step.Failures, note.Text)
	case Caveat:
		step.Caveats = append(step.Caveats, note.Text)
	}
}

func (r *jsonRenderer) End(conclusion Conclusion) {
	step := r.open[len(r.open)-1]
	r.open = r.open[:len(r.open)-1]
	step.Rule, step.Status = conclusion.Rule.name, conclusion.Status
	if conclusion.Result != nil {
		step.Result = new(conclusion.Result.String())
	}
	fmt.Fprintf(r.out, "],%s", bytes.TrimPrefix(marshal(step), []byte("{")))
}

func (r *jsonRenderer) Close() error {
	if r.started {
		r.out.WriteByte('\n')
	}
	return r.out.Flush()
}

// marshal encodes a value that cannot fail to encode. It leaves < and > as they are, since programs are full of them.
func marshal(value any) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		panic(err)
	}
	return bytes.TrimSpace(text.Bytes())
}

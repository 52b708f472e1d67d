package derivation

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/source"
)

// Options say how to show a derivation.
type Options struct {
	spec.View
	Format   spec.Format
	Language string     // of the program
	Edition  string     // of that language
	Stage    spec.Stage // of the judgement
	Title    string     // names the program
	Fragment bool       // LaTeX is to go into another document
	Literal  bool       // the steps are whole judgements
	Colour   bool       // text is for a terminal
	Blank    Blanks

	// Tokens, if set, lets the HTML page colour the source.
	Tokens func(*source.File) []Token

	// Overflow, if set, is called once the steps that are held need more than Memory bytes. It should end the run.
	Overflow func()
	Memory   int64
}

// The most steps that a document has in full, unless the view asks for all.
const (
	maxTypesetSteps  = 1000
	maxExploredSteps = 300_000
)

// A Writer writes the derivation that it observes. It must be closed.
// Give a run its Observer, which is a [replay.Observer] if the document needs one.
type Writer struct {
	spec.Observer
	options  Options
	out      *bufio.Writer
	intake   intake
	holders  []holder // last first
	tally    tally
	renderer renderer
	report   report // if it is set, it does the work of all the stages
}

// A renderer is the last stage. The remarks say what was left out.
type renderer interface {
	sink
	finish(remarks []string)
}

// A holder is a stage that may still hold steps when the run ends.
type holder interface {
	sink
	release()
}

// NewWriter returns a Writer, or an error if the options name a format or a rule that does not exist.
func NewWriter(w io.Writer, options Options) (*Writer, error) {
	if err := options.Format.OneOf(spec.Text, spec.JSON, spec.LaTeX, spec.DOT, spec.HTML); err != nil {
		return nil, err
	}
	if options.Fragment && options.Format != spec.LaTeX {
		return nil, errors.New("--fragment needs --format latex")
	}
	if err := cmp.Or(options.checkStateFlags(), options.checkExercise()); err != nil {
		return nil, err
	}
	rule, err := options.findRule()
	if err != nil {
		return nil, err
	}
	if rule != nil {
		options.Rule, options.Depth = rule.Name(), cmp.Or(options.Depth, 1)
		options.Core = options.Core || rule.Language() == "core"
	}
	d := &Writer{options: options, out: bufio.NewWriter(w)}
	d.intake = intake{view: options.View, noRule: options.noRule()}
	if d.report = d.newReport(); d.report != nil {
		d.Observer = replay.Fold(options.View, d.report)
		return d, nil
	}
	d.addRenderer()
	d.addSelection(rule)
	d.Observer = d.firstStage()
	return d, nil
}

func (d *Writer) firstStage() spec.Observer {
	var first spec.Observer = &d.intake
	if d.intake.history != nil {
		first = stateIntake{&d.intake}
	}
	view := d.options.View
	if d.options.showsCalls() {
		return newCallTree(first, view.Watch)
	}
	view.Core = view.Core || d.options.Format == spec.HTML // The page's reader can open any step into core steps.
	if watcher, wantsChanges := first.(replay.Observer); wantsChanges {
		return replay.Fold(view, watcher)
	}
	return view.Fold(first)
}

// findRule prefers a rule of the language to one of the core that has the same name.
func (o Options) findRule() (*spec.Rule, error) {
	if o.Rule == "" {
		return nil, nil
	}
	rulesOf := func(language string, stage spec.Stage) []*spec.Rule {
		return slices.DeleteFunc(spec.Rules(), func(r *spec.Rule) bool {
			return r.Language() != language || r.Stage() != stage || !r.HoldsIn(o.Edition)
		})
	}
	rules := rulesOf(o.Language, o.Stage)
	if len(spec.Matching(o.Rule, rules)) == 0 {
		rules = append(rules, rulesOf("core", o.Stage)...)
	}
	rule, err := spec.Find(o.Rule, rules)
	if err != nil && len(spec.Matching(o.Rule, rules)) == 0 {
		err = cmp.Or(misplacedRule(spec.Matching(o.Rule, spec.Rules()), o.Language), err)
	}
	return rule, err
}

// addRenderer adds the renderer, with the abbreviations that suit its format.
func (d *Writer) addRenderer() {
	bound, shortLoops, partWeight := 0, true, typesetPartWeight
	memory := d.options.scales()
	switch d.options.Format {
	case spec.JSON:
		d.renderer, shortLoops = newJSONRenderer(d.out, d.options), false
	case spec.LaTeX:
		d.renderer, bound = &latexRenderer{out: d.out, options: d.options}, maxTypesetSteps
	case spec.DOT:
		d.renderer, bound = &dotRenderer{out: d.out, options: d.options}, maxTypesetSteps
	case spec.HTML:
		d.intake.history, partWeight = &history{scales: memory}, exploredPartWeight
		d.renderer, bound, shortLoops = newExplorer(d.out, d.options, d.intake.history), maxExploredSteps, false
	default:
		d.renderer = &textRenderer{out: d.out, options: d.options}
	}
	d.tally.sink, d.intake.next = d.options.blanked(&naming{sink: d.renderer}), &d.tally
	isFull := func() bool { return false }
	switch {
	case d.options.All:
	case bound > 0:
		held := &bounded{recorder{budget: bound}, d.intake.next}
		d.addHolder(held)
		isFull = held.full
	case d.options.Format.IsText():
		d.intake.next = &recursion{sink: d.intake.next}
	}
	if bound > 0 {
		d.intake.next = &weighed{sink: d.intake.next, scales: memory, partWeight: partWeight, isFull: isFull}
	}
	if shortLoops && !d.options.All {
		d.addHolder(&loops{out: d.intake.next, open: make([]level, 1)})
	}
}

func (d *Writer) addHolder(stage holder) {
	d.intake.next, d.holders = stage, append(d.holders, stage)
}

func (d *Writer) addSelection(rule *spec.Rule) {
	if rule != nil {
		d.intake.next = &instances{next: d.intake.next, rule: rule, view: d.options.View, search: &d.intake.search}
		return
	}
	if d.options.Depth > 0 {
		d.intake.next = &depthLimit{next: d.intake.next, limit: d.options.Depth}
	}
	if d.options.Selects() {
		d.intake.next = &focus{next: d.intake.next, search: &d.intake.search}
	}
}

// Close finishes the document, and returns the first error in writing it. If it saw no step, it writes nothing.
func (d *Writer) Close() error {
	if d.report != nil {
		d.report.finish()
		return d.out.Flush()
	}
	if d.intake.search.steps == 0 {
		return nil
	}
	for _, stage := range slices.Backward(d.holders) {
		stage.release()
	}
	d.renderer.finish(append(d.intake.remarks(), d.tally.remarks(d.options.View)...))
	return d.out.Flush()
}

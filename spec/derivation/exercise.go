package derivation

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/sem-lang/sem/spec"
)

// An exercise is a derivation with blanks. On paper, the answers are taken out before it is typeset.
// A page keeps them, to mark what its reader types, and its script decides what to show.

// gap is a line to write on. Its length says nothing about the answer.
const gap = "_________"

func (o Options) isExercise() bool { return o.Blank != Blanks{} }

func (o Options) checkExercise() error {
	if o.isExercise() && o.Format != spec.LaTeX && o.Format != spec.HTML {
		return errors.New("--blank needs --format latex or --format html")
	}
	return nil
}

// exerciseRemarks leaves out the remark that names the selected rule, if that is an answer.
func (o Options) exerciseRemarks(remarks []string) []string {
	if !o.Blank.Rules || o.Rule == "" {
		return remarks
	}
	return slices.DeleteFunc(remarks, func(remark string) bool { return strings.Contains(remark, o.Rule) })
}

// instruction says what the reader of a sheet is to do.
func (o Options) instruction() string {
	results := "its result and its effects"
	if o.Stage == spec.Typing {
		results = "its type and its side conditions"
	}
	var tasks []string
	if o.Blank.Rules {
		tasks = append(tasks, "the name of its rule")
	}
	if o.Blank.Results {
		tasks = append(tasks, results)
	}
	return "For each step, fill in " + strings.Join(tasks, ", ") + "."
}

// ruleChoices are the names that a page offers for a blank rule: all that the language has, used or not.
func (o Options) ruleChoices() (names []string) {
	for _, rule := range spec.Rules() {
		offered := rule.Language() == o.Language || rule.Language() == "core" && o.Core
		if o.Blank.Rules && offered && rule.Stage() == o.Stage {
			names = append(names, conclusion{rule: rule}.label())
		}
	}
	slices.Sort(names)
	return names
}

// blanked puts the stage that takes out results before another, if they are to be filled in on paper.
func (o Options) blanked(next sink) sink {
	if o.Blank.Results && o.Format == spec.LaTeX {
		return &blanking{sink: next}
	}
	return next
}

// blanking takes out each result, and each note's value, since that is some step's result too.
// What is given is the input of the run, and the environment and store of each root.
type blanking struct {
	sink
	open int // steps
}

func (b *blanking) begin(g goal) {
	if g.whole != nil && b.open > 0 {
		g.whole = blankWhole{g.whole, func(text string) string { return text }}
	}
	b.open++
	b.sink.begin(g)
}

func (b *blanking) note(n note) {
	switch {
	case n.Whole != nil:
		n.Whole = blankWhole{n.Whole, blankCondition}
	case n.Kind == spec.Bound || n.Kind == spec.Stored:
		n.Value = gap
	case n.Kind == spec.Held:
		n.Text = blankCondition(n.Text)
	case n.Kind == spec.Wrote || n.Kind == spec.Violated:
		n.Text = gap
	}
	b.sink.note(n)
}

func (b *blanking) omit(o omission) {
	if o.output != "" {
		o.output = gap
	}
	b.sink.omit(o)
}

func (b *blanking) end(c conclusion) {
	switch {
	case c.whole != nil:
		c.whole = blankWhole{c.whole, blankOutputs}
	case c.result != "":
		c.result = gap
	}
	b.open--
	b.sink.end(c)
}

// A blankWhole is a part of a whole judgement, whose new names the reader is to define.
type blankWhole struct {
	spec.Whole
	blank func(text string) string
}

func (w blankWhole) Spell() (text string, definitions []string) {
	text, definitions = w.Whole.Spell()
	return w.blank(text), each(definitions, func(definition string) string {
		name, _, _ := strings.Cut(definition, " = ")
		return name + " = " + gap + gap
	})
}

// blankCondition keeps what a side condition looks up, as in E₁(x) = l₀. Any side of another may be a result.
func blankCondition(text string) string {
	if start := lookUp().FindString(text); start != "" {
		return start + gap
	}
	return "since " + gap + gap
}

var lookUp = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\pL|\pL+[₀-₉]+)\([^(),]*\) = `) })

// blankOutputs keeps only the sign with which the rest of a whole judgement starts.
func blankOutputs(text string) string {
	sign, outputs, _ := strings.Cut(text, " ")
	switch {
	case text == "":
		return ""
	case outputs == "" || !strings.HasPrefix(sign, "→") && strings.ContainsFunc(sign, isWordCharacter):
		return gap + gap
	}
	return sign + " " + gap + gap
}

func isWordCharacter(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

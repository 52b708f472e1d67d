package conformance

import (
	"crypto/sha256"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/blame"
	"github.com/sem-lang/sem/syntax/source"
)

// DefaultReductions is the most disagreements that a comparison reduces, unless its Runner says otherwise.
const DefaultReductions = 10

// A Finding is a group of disagreements that seem to have one cause.
type Finding struct {
	Witness  *Case    `json:"-"`       // the reduced program, expecting what sem does
	Text     string   `json:"witness"` // of that program
	Mismatch          // of the implementation's run of it
	Suspects []string `json:"suspects"` // the names of the rules likeliest to be broken, in that order
	Programs []string `json:"programs"` // that were reduced to this witness, and then any reduced to a like one
	Alike    []string `json:"alike"`    // that were not examined, but have its symptom and the feature blamed for it
	Runs     int      `json:"runs"`     // of the implementation, to reduce the witness
	// Choice is one of sem's that the witness seems to rest on, where the language's document makes none.
	Choice string `json:"choice,omitempty"`
	// Avoided are the features that a campaign left out to get past the bug, as [Runner.Without] takes them.
	Avoided []string `json:"avoided,omitempty"`
}

func newFinding(f *blame.Finding, origin string) *Finding {
	witness := trialOf(f.Witness)
	saved := witness.asCase()
	saved.Choice = f.Choice
	return &Finding{
		Witness: saved, Text: f.Witness.Text, Mismatch: witness.result.Mismatch, Runs: f.Runs, Choice: f.Choice,
		Suspects: append([]string{}, f.Suspects...), Programs: []string{origin}, Alike: []string{},
	}
}

// asCase gives a witness a name of its own, so that those of several runs or shards can share a folder.
// A witness for one phase expects what sem does with the whole program, from which any stage's expectation follows.
func (t *trial) asCase() *Case {
	c := *t.Case
	language, _ := sem.LanguageNamed(c.Language)
	folder, _ := path.Split(c.Program.Name)
	hash := sha256.Sum256(c.Program.Text)
	c.Program.Name = fmt.Sprintf("%s%s-%.4x%s", folder, t.result.Symptom, hash, language.Extensions[0])
	c.exact, c.treeLines = false, false
	if c.stage.isFront() {
		c.stage, c.Expectation = nil, Expectation{CheckOnly: true}
		if outcome, err := sem.Check(c.sources(), c.Options()); err == nil && outcome.Status != sem.OK {
			c.Expectation = Expectation{Phase: expectationOf(outcome).Phase}
		}
	}
	return &c
}

// String lays the finding out as a text report does.
func (f *Finding) String() string { return f.opening() + f.tally("  ") }

// opening is the part of the finding's text that is known as soon as the finding is made.
func (f *Finding) opening() string {
	text := f.Reason + "\n\n" + indent("    ", f.Text) + "\n" + indent("  ", f.Details())
	if f.Choice != "" {
		text += "  this seems to rest on a choice of sem's, which --portable avoids: " + oneLine(f.Choice) + "\n"
	}
	if len(f.Suspects) > 0 {
		text += "  suspects: " + strings.Join(f.Suspects, ", ") + "\n"
	}
	origin := f.Programs[:min(1, len(f.Programs))]
	return text + fmt.Sprintf("  reduced in %s from: %s\n", source.Count(f.Runs, "run"), someOf(origin))
}

// tally is the rest of the text, with a prefix for each line.
func (f *Finding) tally(prefix string) (text string) {
	if len(f.Programs) > 1 {
		text += prefix + "also reduced to this: " + someOf(f.Programs[1:]) + "\n"
	}
	if len(f.Alike) > 0 {
		text += prefix + "alike, but unexamined: " + someOf(f.Alike) + "\n"
	}
	if len(f.Avoided) > 0 {
		text += prefix + "steered away from: " + source.Visible(strings.Join(f.Avoided, " ")) + "\n"
	}
	return text
}

func someOf(names []string) string {
	const shown = 3
	if len(names) > shown+1 {
		names = append(slices.Clone(names[:shown]), fmt.Sprint(len(names)-shown, " more"))
	}
	return source.Visible(source.List(names, "and"))
}

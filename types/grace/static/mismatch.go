package static

import (
	"fmt"
	"slices"
	"strings"

	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// These are the premises about conformance. They differ in how a failure is worded.

// requireType is the premise that the type of a phrase conforms to the one that its role needs.
func (c *checker) requireType(at source.Located, t, wanted *Type, role string) {
	d := c.derive(t, wanted)
	c.show(d, at, func() string {
		return fmt.Sprintf("%s must have type %s, but it has type %s%s%s",
			role, wanted, t, c.reason(d), c.adviceOnPhrase(at, t, wanted))
	})
}

func (c *checker) requireCondition(e *ast.Request, k condition) {
	d := c.derive(k.lower, k.upper)
	c.show(d, e, func() string {
		return fmt.Sprintf("the where clause of %s needs a type that conforms to %s, but gets %s%s",
			e.Name, k.upper, k.lower, c.reason(d))
	})
}

func (c *checker) requireCover(e *ast.Request, subject, covered *Type) {
	d := c.derive(subject, covered)
	c.show(d, e, func() string {
		left := d.lower
		if d.rule == everyMemberRule {
			left = d.premises[len(d.premises)-1].lower
		}
		return fmt.Sprintf("the subject may have type %s, which no case covers; add an else part", left)
	})
}

// requireSignature compares two signatures, in both of which Self is the heir.
func (c *checker) requireSignature(o overriding) {
	heir := c.instance(c.object)
	d := c.prover.ask(func() *derivation {
		return c.prover.bySignature(o.name, o.newer, o.old, pair{heir, heir})
	})
	c.show(d, o.at, func() string {
		return fmt.Sprintf("%s does not conform to the method that it replaces%s", o.name, c.reason(d))
	})
}

func (c *checker) derive(lower, upper *Type) *derivation {
	return c.prover.ask(func() *derivation { return c.prover.conforms(lower, upper) })
}

// show makes the steps of a derivation, all placed at one phrase. The step that fails reports the message.
func (c *checker) show(d *derivation, at source.Located, message func() string) {
	if !d.failed && c.Observer == nil {
		return
	}
	step := c.Apply(d.rule, goal{at.Where(), d})
	for _, premise := range d.premises {
		c.show(premise, at, message)
	}
	c.Require(!d.failed || len(d.premises) > 0, at, "%s", lazyMessage(message))
	step.Done()
}

// A lazyMessage is worded only if it is reported.
type lazyMessage func() string

func (text lazyMessage) String() string { return text() }

// A goal is the phrase of a step about conformance.
type goal struct {
	source.Span
	*derivation
}

func (g goal) Phrase() string {
	if g.method != "" {
		return fmt.Sprintf("%s: %s <: %s", g.method, g.lower, g.upper)
	}
	return fmt.Sprintf("%s <: %s", g.lower, g.upper)
}

// reason ends a sentence whose last word is the lower type of a failed derivation. It gives the path to the mismatch.
func (c *checker) reason(whole *derivation) string {
	var path []string
	last := whole
	for ; len(last.premises) > 0; last = last.premises[len(last.premises)-1] {
		if last.place != "" {
			path = append(path, last.place)
		}
	}
	if last == whole && last.method == "" {
		return c.lack(last, ", which")
	}
	mismatch := fmt.Sprintf("%s is not %s%s", last.lower, last.upper, c.lack(last, ", since it"))
	if last.method != "" {
		mismatch = "the two methods " + last.method + " have different numbers of type parameters"
	}
	if len(path) == 0 {
		return ", and " + mismatch
	}
	return ": " + strings.Join(shortened(path), ", ") + ": " + mismatch
}

// lack names the method that the lower type is missing. It says nothing if a Number, a String or a Boolean is wanted,
// since nobody needs a method's name to see that a string is not a number.
func (c *checker) lack(d *derivation, opening string) string {
	basic := []*Type{c.standard("Number"), c.standard("String"), c.standard("Boolean")}
	if d.missing == "" || slices.Contains(basic, d.upper.(*Type)) {
		return ""
	}
	return opening + " has no method " + d.missing + c.adviceOnMethod(d.lower.(*Type), d.missing)
}

// shortened leaves out the middle of a long path.
func shortened(path []string) []string {
	const atEachEnd = 5
	if len(path) <= 2*atEachEnd+1 {
		return path
	}
	return slices.Concat(path[:atEachEnd], []string{"…"}, path[len(path)-atEachEnd:])
}

func parameterName(i, count int) string {
	if count == 1 {
		return "the parameter"
	}
	return fmt.Sprint("parameter ", i+1)
}

package notation

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
)

// A Rule is a declared rule, parsed.
type Rule struct {
	*spec.Rule
	Premises   []*Premise
	Conclusion *Compound
	// Groups are the premises again, as they are taken.
	Groups []Group
	// Slots and Families count the places that an application of the rule needs for its metavariables.
	Slots, Families int
}

// A Premise is a judgement or a side condition.
type Premise struct {
	Text string
	Expr Expr
	// Repeats is set on a judgement about the very phrase of the conclusion, as the last premise of a loop is.
	Repeats bool
	// Tail is set on a last premise whose outputs are the conclusion's, and which cannot send the goal to another rule.
	Tail bool
}

// A Group is one premise, or neighbouring premises with the same free index. Those are taken together for each of its
// values: i runs from 1 to n, j from 1 to m, and h from 1 to k.
type Group struct {
	Premises     []*Premise
	Index, Count *Index // nil if there is no free index
}

// ranges gives each index the letter that counts its values.
var ranges = map[string]string{"i": "n", "j": "m", "h": "k"}

// Load parses a rule, and checks that each of its metavariables has a value before it is used.
func (n *Notation) Load(declared *spec.Rule) (*Rule, *Error) {
	definition := declared.Definition()
	rule := &Rule{Rule: declared}
	var parts []Expr
	for i, text := range slices.Concat(definition.Premises...) {
		expr, err := n.Parse(text, premises)
		if err != nil {
			return nil, err.in(i)
		}
		rule.Premises, parts = append(rule.Premises, &Premise{Text: text, Expr: expr}), append(parts, expr)
	}
	conclusion, err := n.Parse(definition.Conclusion, judgements)
	if err != nil {
		return nil, err.in(len(parts))
	}
	rule.Conclusion = conclusion.(*Compound)
	places := n.allot(append(parts, conclusion))
	if err := rule.checkBindings(places); err != nil {
		return nil, err
	}
	rule.Slots, rule.Families = len(places.slots), len(places.families)
	return rule, nil
}

// Inputs returns what stands in the input holes of a judgement.
func (c *Compound) Inputs() []Expr { return c.pick(c.Form.Layout().Inputs) }

// Outputs returns what stands in the output holes of a judgement.
func (c *Compound) Outputs() []Expr { return c.pick(c.Form.Layout().Outputs) }

// Subject returns the phrase that a judgement is about.
func (c *Compound) Subject() Expr {
	layout := c.Form.Layout()
	return c.Parts[layout.Inputs[layout.Subject]]
}

func (c *Compound) pick(holes []int) []Expr {
	picked := make([]Expr, len(holes))
	for i, hole := range holes {
		picked[i] = c.Parts[hole]
	}
	return picked
}

// Phrase returns the pattern for the phrase of the rule's steps. That is the conclusion's subject, unless the
// judgement is [Form.ByCode] and the subject is a metavariable. The first premise then takes the value or its method
// apart, as in o = closure(block, ρ). The pattern is the first part, and that premise is returned too.
func (r *Rule) Phrase() (pattern Expr, in *Premise) {
	pattern = r.Conclusion.Subject()
	if _, isVariable := pattern.(*Variable); isVariable && r.Conclusion.Form.byCode && len(r.Premises) > 0 {
		Walk(r.Premises[0].Expr, func(e Expr) bool {
			c, ok := e.(*Compound)
			if !ok || c.Form.Kind != Constructor || len(c.Parts) == 0 {
				return true
			}
			pattern, in = c.Parts[0], r.Premises[0]
			if list, isList := pattern.(*Sequence); isList && len(list.Items) > 0 {
				pattern = list.Items[0]
			}
			return false
		})
	}
	return pattern, in
}

// Judgement returns the judgement that the premise asks for, under any guard, or nil if it is a side condition.
func (p *Premise) Judgement() *Compound {
	c, ok := p.Expr.(*Compound)
	if ok && (c.Form == Guard || c.Form == Check) {
		c, ok = c.Parts[0].(*Compound)
	}
	if !ok || c.Form.Kind != Judgement {
		return nil
	}
	return c
}

// places numbers the metavariables of one rule.
type places struct {
	notation *Notation
	slots    map[string]int
	families map[string]int // those that the rule writes with a letter in a subscript
}

func (n *Notation) allot(parts []Expr) *places {
	p := &places{n, map[string]int{}, map[string]int{}}
	variables := Variables(&Sequence{Items: parts})
	for _, v := range variables {
		if v.Index != nil && v.Index.Letter != "" {
			number(p.families, v.Family)
			v.Index.Slot = p.letter(v.Index.Letter).Slot
		}
	}
	for _, v := range variables {
		v.Slot, v.Indexed = p.families[v.Family]
		v.Indexed = v.Indexed && v.Index != nil
		if !v.Indexed {
			v.Slot = number(p.slots, v.String())
		}
	}
	return p
}

// letter returns the subscript that is one letter. The n of eₙ is the metavariable n, if that ranges over integers.
func (p *places) letter(letter string) *Index {
	name := letter
	if sort, declared := p.notation.Stems()[letter]; declared && !sort.Includes(term.Integers) {
		name = subscripted(letter)
	}
	return &Index{Letter: letter, Slot: number(p.slots, name)}
}

func number(numbers map[string]int, name string) int {
	if _, known := numbers[name]; !known {
		numbers[name] = len(numbers)
	}
	return numbers[name]
}

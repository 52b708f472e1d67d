package static

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/sem-lang/sem/spec"
)

// A prover decides conformance. It may try several rules for a goal, so it only builds a derivation.
// The checker then shows that to its observer, and reports where it failed (mismatch.go).
type prover struct {
	*universe
	// assumed is H. It has the pairs that are being compared, and those that have been shown to conform. The trail
	// lists them in order, so that what was concluded under an assumption can be dropped when that fails.
	assumed map[pair]bool
	trail   []pair
	// An assumption can only help, so a pair that has failed once fails for good.
	refuted map[pair]*derivation

	open      map[[2]*site][]int // the depths of the pairs being compared, by their sites
	chased    []pair             // the goals that the rules for bounds have met since methods were last compared
	goals     int                // so far in this question
	gaveUp    bool               // this question has used Sub-Expanding
	strangers []*Type            // those with no conditions, which can be used again
}

type pair struct{ lower, upper *Type }

// A derivation shows why one type or signature conforms to another, or why it does not.
type derivation struct {
	rule         *spec.Rule
	lower, upper fmt.Stringer
	method       string // of two signatures
	premises     []*derivation

	failed   bool   // then it is the last premise that has failed, unless a side condition has
	place    string // where in the two that premise is
	missing  string // a method that the lower type lacks
	distance int    // how many steps lead to the side condition that has failed
}

func newProver(u *universe) *prover {
	return &prover{
		universe: u, assumed: map[pair]bool{}, refuted: map[pair]*derivation{}, open: map[[2]*site][]int{},
	}
}

// ask derives a question: a goal that is no premise of another. Its assumptions are kept for later questions only if
// it has been shown in full.
func (p *prover) ask(goal func() *derivation) *derivation {
	p.goals, p.gaveUp, p.trail = 0, false, nil
	d := goal()
	if p.gaveUp || d.failed {
		p.retract(0)
	}
	return d
}

func (p *prover) assume(lower, upper *Type) {
	p.assumed[pair{lower, upper}], p.trail = true, append(p.trail, pair{lower, upper})
}

// retract drops the assumptions that this question has made, but for so many of the first.
func (p *prover) retract(kept int) {
	for _, dropped := range p.trail[kept:] {
		delete(p.assumed, dropped)
	}
	p.trail = p.trail[:kept]
}

// needs adds a premise, and reports whether it holds.
func (d *derivation) needs(premise *derivation) bool {
	d.premises, d.failed = append(d.premises, premise), premise.failed
	d.distance = premise.distance + 1
	return !d.failed
}

// at says where the last premise is, and returns the derivation.
func (d *derivation) at(format string, args ...any) *derivation {
	d.place = fmt.Sprintf(format, args...)
	return d
}

// conforms derives H ⊢ τ <: υ.
func (p *prover) conforms(lower, upper *Type) *derivation {
	key, kept := pair{p.sole(lower), p.sole(upper)}, len(p.trail)
	if d := p.refuted[key]; d != nil {
		return d
	}
	p.goals++
	d := p.byRule(key.lower, key.upper)
	if d.failed {
		p.retract(kept)
		p.refuted[key] = d
	}
	return d
}

// byRule takes the first rule that fits, in the order of the page.
func (p *prover) byRule(lower, upper *Type) *derivation {
	switch components := p.components(lower); {
	case lower == unknown, upper == unknown, upper.kind == variableKind && slices.Contains(components, unknown):
		return byUnknown(lower, upper)
	case len(p.members(lower)) == 0:
		return byNone(lower, upper)
	case slices.Contains(components, upper):
		return byComponent(lower, upper)
	case p.assumed[pair{lower, upper}]:
		return byAssumption(lower, upper)
	case p.isExpanding(lower, upper):
		return p.byExpanding(lower, upper)
	case len(p.members(lower)) > 1:
		return p.everyMember(lower, upper)
	case len(p.members(upper)) != 1:
		return p.toVariant(lower, upper)
	case upper.kind == variableKind:
		return p.byLowerBound(lower, upper)
	case slices.ContainsFunc(p.components(upper), isVariable) && len(p.conjuncts(upper)) > 1:
		return p.everyConjunct(lower, upper)
	}
	if d := p.byArguments(lower, upper); d != nil {
		return d
	}
	return p.byMethods(lower, upper)
}

func isVariable(t *Type) bool { return t.kind == variableKind }

// toVariant tries Sub-Some-Member, and then Sub-Upper-Bound if the lower type is a variable whose bound is a variant.
func (p *prover) toVariant(lower, upper *Type) *derivation {
	d := p.someMember(lower, upper)
	if d.failed && lower.kind == variableKind && len(p.members(p.boundsOf(lower).upper)) != 1 {
		return p.byUpperBound(lower, upper)
	}
	return d
}

// A type such as L⟦T⟧ = interface { up → L⟦L⟦T⟧⟧ } never repeats a pair, so these limits end a comparison.
const (
	maxExpansions = 5
	// After so many goals of one question, one expansion is the limit, which leaves time for the shallow methods.
	patientGoals = 2000
	maxGoals     = 20_000
)

// isExpanding reports whether several smaller pairs from the same two sites are being compared.
func (p *prover) isExpanding(lower, upper *Type) bool {
	smaller := 0
	for _, depth := range p.open[[2]*site{lower.site, upper.site}] {
		if depth < lower.depth+upper.depth {
			smaller++
		}
	}
	return smaller >= maxExpansions || smaller > 0 && p.goals > patientGoals || p.goals > maxGoals
}

// comparing notes that a pair is being compared, until the function that it returns is called.
func (p *prover) comparing(lower, upper *Type) (done func()) {
	sites := [2]*site{lower.site, upper.site}
	outer, chased := p.open[sites], p.chased
	p.open[sites], p.chased = append(outer, lower.depth+upper.depth), nil
	return func() { p.open[sites], p.chased = outer, chased }
}

// chase derives the premise of a rule for bounds, unless the bounds have led in a circle back to its goal.
func (p *prover) chase(d *derivation, goal, premise pair) *derivation {
	if slices.Contains(p.chased, goal) {
		d.failed = true
		return d
	}
	p.chased = append(p.chased, goal)
	d.needs(p.conforms(premise.lower, premise.upper))
	p.chased = p.chased[:len(p.chased)-1]
	return d
}

// strangersFor gives a type argument for each type parameter of a signature. A stranger is a variable that is not among
// those in use, and of which nothing is known but the signature's conditions. Plain ones are used again where they
// can be, so that the pairs of a recursive type repeat.
func (p *prover) strangersFor(s *signature, receiver *Type, inUse uint64) (all []*Type) {
	const mostPlain = 64
	for i := range s.typeParameters {
		free := bits.TrailingZeros64(^inUse)
		if len(s.conditions) > 0 || free == mostPlain {
			all = append(all, p.newVariable(fmt.Sprint("X", i+1), nil))
			continue
		}
		for len(p.strangers) <= free {
			stranger := p.newVariable(fmt.Sprint("X", len(p.strangers)+1), nil)
			stranger.strange = 1 << len(p.strangers)
			p.strangers = append(p.strangers, stranger)
		}
		all, inUse = append(all, p.strangers[free]), inUse|1<<free
	}
	if conditions := p.supply(s, receiver, all).conditions; len(conditions) > 0 {
		for _, stranger := range all {
			p.bound(stranger, conditions)
		}
	}
	return all
}

package static

import (
	"slices"

	"github.com/sem-lang/sem/spec"
)

var unknownRule = spec.Declare("grace/type/Sub-Unknown", `
	τ = Unknown or υ = Unknown
	---
	H ⊢ τ <: υ

	Unknown conforms in both directions, so conformance is not transitive. Unknown & τ conforms to any type parameter.
	See: Grace specification, Type Unknown; Static Type Checking`)

func byUnknown(lower, upper *Type) *derivation {
	return &derivation{rule: unknownRule, lower: lower, upper: upper}
}

var noneRule = spec.Declare("grace/type/Sub-None", `
	---
	H ⊢ None <: υ

	None has all methods, and no values.
	See: Grace specification, Type None`)

func byNone(lower, upper *Type) *derivation {
	return &derivation{rule: noneRule, lower: lower, upper: upper}
}

var componentRule = spec.Declare("grace/type/Sub-Component", `
	component(υ, τ)
	---
	H ⊢ τ <: υ

	A type conforms to itself, an intersection to each of its parts, and a type parameter to its bound.
	See: Grace specification, Intersection Types`)

func byComponent(lower, upper *Type) *derivation {
	return &derivation{rule: componentRule, lower: lower, upper: upper}
}

var assumedRule = spec.Declare("grace/type/Sub-Assumed", `
	assumed(H, τ <: υ)
	---
	H ⊢ τ <: υ

	A recursive type conforms unless some finite path of methods shows that it does not. A pair that has been derived
	stays among the assumptions, so that it is derived only once.
	See: Grace specification, Type Conformance`)

func byAssumption(lower, upper *Type) *derivation {
	return &derivation{rule: assumedRule, lower: lower, upper: upper}
}

var expandingRule = spec.Declare("grace/type/Sub-Expanding", `
	expanding(H, τ <: υ)
	---
	H ⊢ τ <: υ

	Types that grow at each step never repeat a pair, and no algorithm decides all such cases. The checker stops, and
	leaves the rest to the checks at run time.`)

func (p *prover) byExpanding(lower, upper *Type) *derivation {
	p.gaveUp = true
	return &derivation{rule: expandingRule, lower: lower, upper: upper}
}

var everyMemberRule = spec.Declare("grace/type/Sub-Every-Member", `
	(τ₁, …, τₙ) = members(τ)    H ⊢ τᵢ <: υ
	---
	H ⊢ τ <: υ

	A variant conforms if each of its members does.
	See: Grace specification, Variant Types`)

func (p *prover) everyMember(lower, upper *Type) *derivation {
	d := &derivation{rule: everyMemberRule, lower: lower, upper: upper}
	for _, member := range p.members(lower) {
		if !d.needs(p.conforms(member, upper)) {
			break
		}
	}
	return d
}

var someMemberRule = spec.Declare("grace/type/Sub-Some-Member", `
	υ′ = some-member(υ)    H ⊢ τ <: υ′
	---
	H ⊢ τ <: υ

	To conform to a variant is to conform to one of its members. Having the methods that they share is not enough.
	See: Grace specification, Variant Types`)

// someMember tries each member in turn. If none will do, its derivation shows the first attempt that got as far as
// comparing signatures, which is likeliest to be the member that was meant.
func (p *prover) someMember(lower, upper *Type) *derivation {
	d := &derivation{rule: someMemberRule, lower: lower, upper: upper, failed: true}
	for _, member := range p.members(upper) {
		attempt := p.conforms(lower, member)
		if !attempt.failed {
			return &derivation{rule: someMemberRule, lower: lower, upper: upper, premises: []*derivation{attempt}}
		}
		if len(d.premises) == 0 && len(attempt.premises) > 0 {
			d.needs(attempt)
			d.at("as %s", member)
		}
	}
	return d
}

var upperBoundRule = spec.Declare("grace/type/Sub-Upper-Bound", `
	H ⊢ upper(X) <: υ
	---
	H ⊢ X <: υ

	This is for a type parameter whose bound is a variant. Any other has the methods of its bound, as Sub-Methods finds.
	See: Grace specification, Type Parameters`)

func (p *prover) byUpperBound(variable, upper *Type) *derivation {
	d := &derivation{rule: upperBoundRule, lower: variable, upper: upper}
	return p.chase(d, pair{variable, upper}, pair{p.boundsOf(variable).upper, upper})
}

var lowerBoundRule = spec.Declare("grace/type/Sub-Lower-Bound", `
	τ′ = lower(X)    H ⊢ τ <: τ′
	---
	H ⊢ τ <: X

	A type parameter may stand for any type that meets its conditions, so little else is sure to conform to it.
	See: Grace specification, Type Parameters`)

func (p *prover) byLowerBound(lower, variable *Type) *derivation {
	bound := p.boundsOf(variable).lower
	d := &derivation{rule: lowerBoundRule, lower: lower, upper: variable, failed: bound == none}
	if d.failed {
		return d
	}
	return p.chase(d, pair{lower, variable}, pair{lower, bound})
}

var intersectionRule = spec.Declare("grace/type/Sub-Intersection", `
	H ⊢ τ <: υ₁    H ⊢ τ <: υ₂
	---
	H ⊢ τ <: υ₁ & υ₂

	This is for an intersection that holds a type parameter. Any other is one interface, whose Self is the whole.
	See: Grace specification, Intersection Types`)

func (p *prover) everyConjunct(lower, upper *Type) *derivation {
	d := &derivation{rule: intersectionRule, lower: lower, upper: upper}
	for _, conjunct := range p.conjuncts(upper) {
		if !d.needs(p.conforms(lower, conjunct)) {
			break
		}
	}
	return d
}

var argumentsRule = spec.Declare("grace/type/Sub-Arguments", `
	H ⊢ τᵢ <: υᵢ    H ⊢ υᵢ <: τᵢ
	---
	H ⊢ A⟦τ₁, …, τₙ⟧ <: A⟦υ₁, …, υₙ⟧

	This spares comparing the methods of one declaration with themselves. If it fails, they are compared after all.
	See: Grace specification, Type Declarations`)

// byArguments returns nil unless the rule derives the goal.
func (p *prover) byArguments(lower, upper *Type) *derivation {
	if lower.kind != namedKind || lower.site != upper.site {
		return nil
	}
	d := &derivation{rule: argumentsRule, lower: lower, upper: upper}
	for i, left := range lower.parts {
		if right := upper.parts[i]; !d.needs(p.conforms(left, right)) || !d.needs(p.conforms(right, left)) {
			return nil
		}
	}
	return d
}

var methodsRule = spec.Declare("grace/type/Sub-Methods", `
	(f₁, …, fₙ) = methods(υ)    has-all(τ; f₁, …, fₙ)    H′ = assume(H, τ <: υ)
	H′ ⊢ own(τ, fᵢ) <: own(υ, fᵢ)
	---
	H ⊢ τ <: υ

	A type conforms if it has each of the other's methods, with a signature that conforms. The names of types do not
	matter.
	See: Grace specification, Type Conformance`)

func (p *prover) byMethods(lower, upper *Type) *derivation {
	d := &derivation{rule: methodsRule, lower: lower, upper: upper}
	wanted := p.methods(upper)
	if i := slices.IndexFunc(wanted, func(name string) bool { return p.lookUp(lower, name) == nil }); i >= 0 {
		d.failed, d.missing = true, wanted[i]
		return d
	}
	p.assume(lower, upper)
	defer p.comparing(lower, upper)()
	var nearest *derivation // The other methods are compared after a failure, since one may fail more plainly.
	for _, name := range wanted {
		premise := p.bySignature(name, p.lookUp(lower, name), p.lookUp(upper, name), pair{lower, upper})
		switch {
		case !premise.failed && nearest == nil:
			d.needs(premise)
		case premise.failed && (nearest == nil || premise.distance < nearest.distance):
			nearest = premise
		}
	}
	if nearest != nil {
		d.needs(nearest)
	}
	return d
}

var signatureRule = spec.Declare("grace/type/Sub-Signature", `
	(τ″₁, …, τ″ₖ) = strangers(σ, σ′)    (τ₁, …, τₙ) → τ where κ₁, …, κₘ = apply-to(σ; τ″₁, …, τ″ₖ)
	(υ₁, …, υₙ) → υ where … = apply-to(σ′; τ″₁, …, τ″ₖ)    H ⊢ κⱼ    H ⊢ υᵢ <: τᵢ    H ⊢ τ <: υ
	---
	H ⊢ σ <: σ′

	Parameters are contravariant, and the result is covariant. Two generic methods are compared for any type arguments
	that σ′ allows.
	See: Grace specification, Type Conformance`)

// bySignature compares two signatures of a name. The selves are the types that Self stands for on each side.
func (p *prover) bySignature(name string, lower, upper *signature, selves pair) *derivation {
	var strangers []*Type
	if lower.typeParameters > 0 && upper.typeParameters > 0 {
		strangers = p.strangersFor(upper, selves.upper, selves.lower.strange|selves.upper.strange)
	}
	have, want := p.supply(lower, selves.lower, strangers), p.supply(upper, selves.upper, strangers)
	d := &derivation{rule: signatureRule, lower: have, upper: want, method: name}
	if len(strangers) > 0 && len(strangers) != lower.typeParameters {
		d.failed = true
		return d
	}
	for _, c := range have.conditions {
		if !d.needs(p.conforms(c.lower, c.upper)) {
			return d.at("in a condition of %s", name)
		}
	}
	for i, parameter := range have.parameters {
		if !d.needs(p.conforms(want.parameters[i], parameter)) {
			return d.at("in %s of %s", parameterName(i, len(have.parameters)), name)
		}
	}
	if !d.needs(p.conforms(have.result, want.result)) {
		return d.at("in the result of %s", name)
	}
	return d
}

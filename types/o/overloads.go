package o

import (
	"slices"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// overloads lists the distinct signatures of one name, latest first. A list shares its tail with that of the outer
// scope or parent class.
type overloads struct {
	signature  string
	parameters []Type
	earlier    *overloads
}

func (o *overloads) with(r *Routine) *overloads {
	return &overloads{r.Signature, r.parameterTypes(), o}
}

// where returns the overloads that pass a test, in the order declared.
func (o *overloads) where(test func(*overloads) bool) []*overloads {
	var found []*overloads
	for ; o != nil; o = o.earlier {
		if test(o) {
			found = append(found, o)
		}
	}
	slices.Reverse(found)
	return found
}

func (o *overloads) doubtful() bool { return slices.ContainsFunc(o.parameters, Type.doubtful) }

// applicable is the subtype relation on sequences (thesis, definition 7).
func applicable(s, t []Type) bool { return slices.EqualFunc(s, t, Type.subtypeOf) }

// An invocation is a call, with the types of its arguments.
type invocation struct {
	name      syntax.Name
	callee    string // as a derivation writes it: p, o.m or INIT_C
	arguments []Type
	// incomplete says that an earlier error may have hidden some overloads.
	incomplete bool
}

// minimum is min(M(Γ, call)): the signature of the most specific overload that applies (thesis 3.5.2),
// or "" if there is none.
func (c *checker) minimum(call invocation, candidates *overloads) string {
	matching := candidates.where(func(o *overloads) bool { return applicable(call.arguments, o.parameters) })
	inDoubt := call.incomplete || slices.ContainsFunc(call.arguments, Type.doubtful) ||
		slices.ContainsFunc(matching, (*overloads).doubtful)
	switch least := leastOf(matching); {
	case len(matching) == 0 && !call.incomplete:
		all := candidates.where(func(*overloads) bool { return true })
		c.Fail(call.name, "the call %s does not fit %s", call, list(all, "or"))
	case inDoubt && len(matching) != 1: // An earlier error may be the cause, so this makes no second message.
	case least == nil:
		c.Fail(call.name, "the call %s is ambiguous: none of %s is the most specific", call, list(matching, "and"))
	default:
		c.showMinimum(call, least)
		return least.signature
	}
	return ""
}

// leastOf returns the overload that is applicable to all the others, or nil.
func leastOf(matching []*overloads) *overloads {
	var least *overloads
	for _, o := range matching {
		if least == nil || applicable(o.parameters, least.parameters) {
			least = o
		}
	}
	if slices.ContainsFunc(matching, func(o *overloads) bool { return !applicable(least.parameters, o.parameters) }) {
		return nil
	}
	return least
}

func (call invocation) String() string { return signature(call.name.Text, call.arguments, Type.String) }

func (c *checker) showMinimum(call invocation, least *overloads) {
	if c.Observer != nil {
		just := func(t Type) string { return optional{t}.String() }
		c.Holds("%s = min(M(Γ, %s))",
			signature("", least.parameters, just), signature(call.callee, call.arguments, just))
	}
}

func list(candidates []*overloads, conjunction string) string {
	const maxListed = 10
	names := syntax.Map(candidates[:min(len(candidates), maxListed)], func(o *overloads) string { return o.signature })
	if len(candidates) > maxListed {
		names = append(names, source.Count(len(candidates)-maxListed, "other"))
	}
	return source.List(names, conjunction)
}

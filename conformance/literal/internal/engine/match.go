package engine

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// Match reports whether a term fits a pattern, and gives values to the pattern's metavariables that have none.
func (b *Bindings) Match(pattern notation.Expr, t term.Term) bool {
	switch p := pattern.(type) {
	case *notation.Variable:
		at, ok := b.placeOf(p)
		return ok && p.Sort.Includes(t.Sort()) && b.unify(at, t)
	case *notation.Sequence:
		list, ok := t.(term.List)
		return ok && b.matchList(p.Items, list)
	case *notation.Compound:
		switch p.Form.Kind {
		case notation.Constructor:
			parts, ok := p.Form.Parts(t)
			return ok && b.matchEach(p.Parts, parts)
		case notation.View:
			parts, ok := b.apply(p.Form, []term.Term{t}).(term.List)
			return ok && b.matchEach(p.Parts, parts)
		default:
		}
	}
	value := b.Value(pattern)
	return value != nil && term.Equal(value, t)
}

func (b *Bindings) matchEach(patterns []notation.Expr, terms []term.Term) bool {
	return slices.EqualFunc(patterns, terms, b.Match)
}

// matchList gives an ellipsis the items that the patterns before and after it leave over.
func (b *Bindings) matchList(patterns []notation.Expr, items term.List) bool {
	at := slices.IndexFunc(patterns, notation.IsEllipsis)
	if at < 0 {
		return b.matchEach(patterns, items)
	}
	end := len(items) - len(patterns[at+1:])
	return at <= end &&
		b.matchEach(patterns[:at], items[:at]) &&
		b.matchSeries(patterns[at].(*notation.Ellipsis), items[at:end]) &&
		b.matchEach(patterns[at+1:], items[end:])
}

func (b *Bindings) matchSeries(series *notation.Ellipsis, items term.List) bool {
	if series.Element == nil {
		return true
	}
	last := series.From + len(items) - 1
	if !b.unify(place{series.To.Slot, wholeSlot}, term.Int(last-series.To.Offset)) {
		return false
	}
	return b.Count(series.To, series.From, last, func() bool {
		next := items[0]
		items = items[1:]
		return b.Match(series.Element, next)
	})
}

// Value returns the term that an expression stands for, or nil if it is undefined.
func (b *Bindings) Value(expr notation.Expr) term.Term {
	switch e := expr.(type) {
	case *notation.Variable:
		if at, ok := b.placeOf(e); ok {
			return b.get(at)
		}
	case *notation.Constant:
		return e.Value
	case *notation.Sequence:
		if items, ok := b.values(e.Items); ok {
			return term.List(items)
		}
	case *notation.Compound:
		return b.compoundValue(e)
	}
	return nil
}

func (b *Bindings) compoundValue(e *notation.Compound) term.Term {
	if e.Form.Kind == notation.Connective {
		return term.Bool(b.Holds(e))
	}
	parts, ok := b.values(e.Parts)
	switch {
	case !ok:
		return nil
	case e.Form.Kind == notation.Constructor:
		return e.Form.Of(parts...)
	}
	return b.apply(e.Form, parts)
}

func (b *Bindings) values(exprs []notation.Expr) ([]term.Term, bool) {
	values := make([]term.Term, 0, len(exprs))
	add := func(e notation.Expr) bool {
		value := b.Value(e)
		values = append(values, value)
		return value != nil
	}
	for _, e := range exprs {
		series, isSeries := e.(*notation.Ellipsis)
		if !isSeries {
			if !add(e) {
				return nil, false
			}
			continue
		}
		last, ok := b.Subscript(series.To)
		if !ok || !b.Count(series.To, series.From, last, func() bool { return add(series.Element) }) {
			return nil, false
		}
	}
	return values, true
}

// apply calls a metafunction. One that raises a run-time error, or gives a goal, has no value.
func (b *Bindings) apply(function *notation.Form, arguments []term.Term) term.Term {
	result := function.Meaning.Apply(b.program, arguments)
	switch result.(type) {
	case term.Failure, Goal:
		b.failure = result
		return nil
	}
	return result
}

// Holds reports whether a side condition is true, and gives values to the metavariables that its equations match.
func (b *Bindings) Holds(condition notation.Expr) bool {
	c, ok := condition.(*notation.Compound)
	if !ok || c.Form.Kind != notation.Connective {
		return b.Value(condition) == term.Term(term.Bool(true))
	}
	left, right := c.Parts[0], c.Parts[1]
	switch c.Form {
	case notation.Equation:
		return b.matchValue(left, right)
	case notation.Inequation:
		value := b.Value(left)
		return value != nil && !b.try(func() bool { return b.Match(right, value) })
	case notation.And:
		return b.Holds(left) && b.Holds(right)
	case notation.Or:
		return b.tryCondition(left) || b.tryCondition(right)
	case notation.Choice:
		if b.tryCondition(c.Parts[2]) {
			return b.matchValue(left, right)
		}
		return b.matchValue(left, c.Parts[3])
	}
	return false
}

func (b *Bindings) tryCondition(condition notation.Expr) bool {
	return b.try(func() bool { return b.Holds(condition) })
}

func (b *Bindings) matchValue(pattern, expr notation.Expr) bool {
	value := b.Value(expr)
	return value != nil && b.Match(pattern, value)
}

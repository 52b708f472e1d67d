package engine

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// hold notes a side condition that has held. It is reported only once the rule goes on to derive something new or to
// conclude, since until then a rival may still take the goal.
func (a *application) hold(condition notation.Expr) {
	if a.run.Held == nil || a.rehearsing {
		return
	}
	c, ok := condition.(*notation.Compound)
	switch {
	case !ok || c.Form == notation.Choice || c.Form == notation.Equation && a.onlyNames(c):
	case c.Form == notation.Or && a.tryCondition(c.Parts[0]):
		a.hold(c.Parts[0])
	case c.Form == notation.Or:
		a.hold(c.Parts[1])
	default:
		a.unreported = append(a.unreported, a.instance(condition))
	}
}

func (a *application) report() {
	for _, condition := range a.unreported {
		a.run.Held(condition)
	}
	a.unreported = nil
}

// onlyNames reports whether an equation does no more than name something, so that its instance would say nothing.
func (b *Bindings) onlyNames(equation *notation.Compound) bool {
	computes := false
	notation.Walk(equation.Parts[1], func(e notation.Expr) bool {
		c, ok := e.(*notation.Compound)
		computes = computes || ok && c.Form.Kind == notation.Function && len(c.Parts) > 0
		return true
	})
	return !computes || isMap(b.Value(equation.Parts[0]))
}

// instance returns an expression with values for its metavariables, and with no metafunction computed.
func (b *Bindings) instance(expr notation.Expr) term.Term {
	switch e := expr.(type) {
	case *notation.Compound:
		return b.compoundInstance(e)
	case *notation.Sequence:
		var items term.List
		for _, item := range e.Items {
			items = append(items, b.instances(item)...)
		}
		return items
	case *notation.Variable:
		if b.Value(e) == nil {
			return term.Name(e.String())
		}
	}
	return b.Value(expr)
}

func (b *Bindings) compoundInstance(e *notation.Compound) term.Term {
	parts := term.ListOf(e.Parts, b.instance)
	// Loading may have turned an equation round.
	if e.Form == notation.Equation && e.Parts[0].Where().Start > e.Parts[1].Where().Start {
		parts[0], parts[1] = parts[1], parts[0]
	}
	return e.Form.Of(parts...)
}

func (b *Bindings) instances(item notation.Expr) (items term.List) {
	series, isSeries := item.(*notation.Ellipsis)
	if !isSeries {
		return term.List{b.instance(item)}
	}
	if series.Element == nil {
		return term.List{term.Name("…")}
	}
	last, _ := b.Subscript(series.To)
	b.Count(series.To, series.From, last, func() bool {
		items = append(items, b.instance(series.Element))
		return true
	})
	return items
}

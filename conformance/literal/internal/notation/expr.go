package notation

import (
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// An Expr is a part of a rule. Where its metavariables have values it gives a term; elsewhere it is a pattern.
// It is a *Variable, a *Constant, a *Compound, a *Sequence or, inside a sequence, an *Ellipsis.
type Expr interface{ Where() Extent }

// An Extent is a range of bytes in the text of a premise or a conclusion.
type Extent struct{ Start, End int }

// Where returns the extent.
func (e Extent) Where() Extent { return e }

// A Variable is one occurrence of a metavariable.
type Variable struct {
	Extent
	Family string // the stem with its primes
	Index  *Index // nil if there is no subscript
	Sort   *term.Sort

	// Slot is the variable's place in an application of its rule. If Indexed is set, the slot holds a whole family.
	Slot    int
	Indexed bool
	// Binds is set on the occurrence that gives the variable its value.
	Binds bool
}

// An Index is a subscript: a number, or a letter plus a number.
type Index struct {
	Letter string // "" for a number alone
	Offset int
	Slot   int // of the letter
}

// IsRunning reports whether the subscript has an i, a j or an h, which runs through a family.
func (i *Index) IsRunning() bool { return ranges[i.Letter] != "" }

// A Constant is a numeral or a string.
type Constant struct {
	Extent
	Value term.Term
}

// A Compound is a form with an expression in each hole.
type Compound struct {
	Extent
	Form  *Form
	Parts []Expr
}

// A Sequence fills a hole that takes a list.
type Sequence struct {
	Extent
	Items []Expr
}

// An Ellipsis stands for any number of items, even none. In e₁, …, eₙ the Element is eₙ, From is 1 and To is n.
// The items are the element with each of those numbers for n. An ellipsis that stands alone has no element.
type Ellipsis struct {
	Extent
	Element Expr
	From    int
	To      *Index
}

// String returns the metavariable as a rule prints it.
func (v *Variable) String() string {
	if v.Index == nil {
		return v.Family
	}
	stem := strings.TrimRight(v.Family, prime)
	return stem + subscripted(v.Index.String()) + v.Family[len(stem):]
}

func (i *Index) String() string {
	switch {
	case i.Letter == "" || i.Offset < 0:
		return i.Letter + strconv.Itoa(i.Offset)
	case i.Offset > 0:
		return i.Letter + "+" + strconv.Itoa(i.Offset)
	}
	return i.Letter
}

// Walk visits an expression and, wherever visit returns true, the expressions inside it.
func Walk(e Expr, visit func(Expr) bool) {
	if e == nil || !visit(e) {
		return
	}
	for _, part := range partsOf(e) {
		Walk(part, visit)
	}
}

// Variables returns the occurrences of metavariables in an expression, from left to right.
func Variables(e Expr) []*Variable {
	var found []*Variable
	Walk(e, func(part Expr) bool {
		if v, ok := part.(*Variable); ok {
			found = append(found, v)
		}
		return true
	})
	return found
}

func partsOf(e Expr) []Expr {
	switch e := e.(type) {
	case *Compound:
		return e.Parts
	case *Sequence:
		return e.Items
	case *Ellipsis:
		return []Expr{e.Element}
	}
	return nil
}

// Same reports whether two expressions are written alike.
func Same(a, b Expr) bool {
	return correspond(a, b, func(v, w *Variable) bool { return v.String() == w.String() })
}

// correspond reports whether two expressions differ at most in metavariables, each pair of which is as related asks.
func correspond(a, b Expr, related func(v, w *Variable) bool) bool {
	var alike bool
	switch a := a.(type) {
	case nil:
		return b == nil
	case *Variable:
		b, ok := b.(*Variable)
		return ok && related(a, b)
	case *Constant:
		b, ok := b.(*Constant)
		return ok && term.Equal(a.Value, b.Value)
	case *Compound:
		b, ok := b.(*Compound)
		alike = ok && a.Form == b.Form
	case *Sequence:
		_, alike = b.(*Sequence)
	case *Ellipsis:
		b, ok := b.(*Ellipsis)
		alike = ok && a.From == b.From
	}
	return alike && slices.EqualFunc(partsOf(a), partsOf(b), func(x, y Expr) bool { return correspond(x, y, related) })
}

// between returns the ellipsis that has the given first and last items, or nil if they do not suggest one.
func between(first, last Expr) *Ellipsis {
	run := &Ellipsis{Extent: Extent{first.Where().Start, last.Where().End}, Element: last}
	related := func(v, w *Variable) bool {
		if v.String() == w.String() {
			return true
		}
		if v.Family != w.Family || v.Index == nil || w.Index == nil || v.Index.Letter != "" || w.Index.Letter == "" {
			return false
		}
		if run.To == nil {
			run.From, run.To = v.Index.Offset, w.Index
		}
		return w.Index.Letter == run.To.Letter && w.Index.Offset-v.Index.Offset == run.To.Offset-run.From
	}
	if !correspond(first, last, related) || run.To == nil {
		return nil
	}
	return run
}

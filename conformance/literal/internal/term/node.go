package term

import "github.com/sem-lang/sem/syntax/source"

// A Form is a way of putting terms together, such as Int(i) or while e₁ do e₂. Package notation declares them.
type Form interface {
	Sort() *Sort
	// Spell writes the form with its holes filled.
	Spell(parts []Term, show func(Term) string) string
}

// A Node is a form with a term in each hole.
type Node struct {
	Form  Form
	Parts []Term
	// Origin is nil unless the node is a phrase of the program.
	Origin *Origin
}

// An Origin ties a phrase to the source.
type Origin struct {
	Phrase source.Located
	// Routine is set on the body of a method or a procedure, to its name. To evaluate such a phrase is to make a call.
	Routine string
}

// From says which phrase of the source a new node stands for, and returns the node.
func (n *Node) From(phrase source.Located) *Node {
	n.Origin = &Origin{Phrase: phrase}
	return n
}

// BodyOf says that a new phrase is the body of a routine, and returns the node.
func (n *Node) BodyOf(routine string) *Node {
	n.Origin.Routine = routine
	return n
}

// Sort returns the sort of the node's form.
func (n *Node) Sort() *Sort { return n.Form.Sort() }

// String shows a phrase as the source has it, and any other node as its form spells it.
func (n *Node) String() string {
	if n.Origin != nil {
		return source.Phrase(n.Origin.Phrase)
	}
	return n.Form.Spell(n.Parts, Term.String)
}

// Equal reports whether the other term has the same form and equal parts, wherever it came from.
func (n *Node) Equal(other Term) bool {
	m, ok := other.(*Node)
	return ok && (n == m || n.Form == m.Form && List(n.Parts).Equal(List(m.Parts)))
}

// OriginOf returns the origin of a term, or nil if it has none.
func OriginOf(t Term) *Origin {
	if node, ok := t.(*Node); ok {
		return node.Origin
	}
	return nil
}

package syntax

// Every stage recurses over the tree, and a Go stack overflow cannot be
// recovered, so the depth of the tree is bounded from the tokens alone.
const (
	// MaxNesting is the most levels of brackets and prefix forms.
	MaxNesting = 10_000
	// A level costs the parser far more stack than a chained operator costs the later stages.
	levelWeight = 20
	maxChain    = MaxNesting * levelWeight
)

// A Role is what a token does to the depth of the tree.
type Role int

// The roles. The effect of Nests and Chains lasts until the next Separates or Closes at the same level.
const (
	Neutral   Role = iota
	Opens          // starts a phrase that a Closes token ends
	Closes         // ends the phrase of the last Opens token
	Nests          // starts a phrase that has no closing token, as a prefix operator does
	Chains         // deepens the tree but not the parse, as a left-associative operator does
	Separates      // ends a statement
)

// Roles gives the role of each terminal, in a language where that does not depend on the context.
type Roles map[string]Role

// Of is a [Grammar.Nesting] function.
func (r Roles) Of(tokens Tokens, i int) Role { return r[tokens[i].terminal()] }

// deepest finds the token at which the tree may be deepest, or the first at which it may pass the bound.
func deepest(tokens Tokens, roleOf func(Tokens, int) Role) (at Token, greatest int) {
	depth := 0
	floors := []int{0} // the depth just inside each open bracket
	for i := range tokens {
		switch innermost := len(floors) - 1; roleOf(tokens, i) {
		case Opens:
			depth += levelWeight
			floors = append(floors, depth)
		case Closes:
			if innermost > 0 {
				depth, floors = floors[innermost]-levelWeight, floors[:innermost]
			}
		case Nests:
			depth += levelWeight
		case Chains:
			depth++
		case Separates:
			depth = floors[innermost]
		case Neutral:
		}
		if depth > greatest {
			at, greatest = tokens[i], depth
		}
		if depth > maxChain {
			break
		}
	}
	return at, greatest
}

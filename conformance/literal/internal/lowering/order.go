package lowering

import "github.com/sem-lang/sem/conformance/literal/internal/term"

// InOrder accepts a term in which everything that is marked comes from the phrases, in their order.
func InOrder(phrases ...term.Term) Pattern {
	return func(t term.Term) bool {
		marks := outermostMarks(t)
		for _, phrase := range phrases {
			origin := term.OriginOf(phrase)
			for len(marks) > 0 && origin != nil && origin.Phrase.Where().Encloses(marks[0]) {
				marks = marks[1:]
			}
		}
		return len(marks) == 0
	}
}

package derivation

import (
	"errors"
	"strings"
)

// Blanks say what an exercise leaves for its reader to fill in. The zero Blanks is no exercise.
type Blanks struct {
	Rules   bool // the name of each step's rule
	Results bool // each step's value or type, and whatever else would give it away
}

// ParseBlanks reads rules, results or rules,results.
func ParseBlanks(text string) (Blanks, error) {
	var b Blanks
	for word := range strings.SplitSeq(text, ",") {
		switch strings.TrimSpace(word) {
		case "rules":
			b.Rules = true
		case "results":
			b.Results = true
		default:
			return Blanks{}, errors.New("give rules, results or rules,results")
		}
	}
	return b, nil
}

// String gives the form that ParseBlanks reads.
func (b Blanks) String() string {
	var words []string
	if b.Rules {
		words = append(words, "rules")
	}
	if b.Results {
		words = append(words, "results")
	}
	return strings.Join(words, ",")
}

package source

import (
	"iter"
	"strings"
)

// DidYouMean returns "; did you mean X?" for the nearest candidate, or "" if none is near.
func DidYouMean(word string, candidates iter.Seq[string]) string {
	if nearest, ok := Nearest(word, candidates); ok {
		return "; did you mean " + nearest + "?"
	}
	return ""
}

// Nearest returns the candidate that word most likely misspells: at most one
// edit in three characters away, whatever the letter case. A tie goes to the first in alphabetical order.
func Nearest(word string, candidates iter.Seq[string]) (nearest string, found bool) {
	const longestWord, mostEdits = 100, 3
	if len(word) > longestWord {
		return "", false
	}
	letters := []rune(strings.ToLower(word))
	allowed := min(len(letters)/3, mostEdits)
	for candidate := range candidates {
		if candidate == word || max(len(candidate)-len(word), len(word)-len(candidate)) > mostEdits {
			continue
		}
		edits := editDistance(letters, []rune(strings.ToLower(candidate)))
		if edits < allowed || edits == allowed && (!found || candidate < nearest) {
			nearest, allowed, found = candidate, edits, true
		}
	}
	return nearest, found
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b []rune) int {
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, previous, row = previous, row, older
		row[0] = i + 1
		for j := range b {
			replace := previous[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, previous[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

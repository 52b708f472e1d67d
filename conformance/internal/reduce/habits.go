package reduce

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
)

// A habit is one way in which a text departs from what the printer would write for its tree: how it spells a token,
// or what it has between two tokens. A bug in a lexer needs some habit, so the reducer keeps those up in all it prints.
type habit struct {
	anchor
	text string
}

// An anchor says where a habit applies.
type anchor struct {
	place         place
	first, second string // the meanings of the token, or of those around the gap; "" for an end of the file
}

type place int

const (
	token place = iota
	gap
	beforeAll
)

// meaning is what the spellings of one token have in common.
func meaning(t syntax.Token) string { return string(t.Kind) + " " + cmp.Or(t.Value, t.Text) }

// rewrite calls change for each token of a text, and for each gap, and joins what it returns.
// A lexical error counts as part of a gap.
func rewrite(language *gen.Language, text string, change func(at anchor, written string) string) string {
	var rewritten strings.Builder
	previous, end := "", 0
	for _, t := range language.Tokens(text) {
		if t.Kind != syntax.Invalid && t.Start >= end {
			rewritten.WriteString(change(anchor{gap, previous, meaning(t)}, text[end:t.Start]))
			rewritten.WriteString(change(anchor{token, meaning(t), ""}, t.Source()))
			previous, end = meaning(t), t.End
		}
	}
	return rewritten.String() + change(anchor{gap, previous, ""}, text[end:])
}

// plain returns a text without its comments and lexical errors.
func plain(language *gen.Language, text string) string {
	return rewrite(language, text, func(at anchor, written string) string {
		if at.place == gap && isOdd(written) {
			return " " + lastMargin(written)
		}
		return written
	})
}

// lastMargin returns a gap's last newline with the indentation after it, or "" if it has none.
func lastMargin(written string) string {
	last := strings.LastIndexByte(written, '\n')
	if last < 0 {
		return ""
	}
	return written[last : len(written)-len(strings.TrimLeft(written[last+1:], " \t"))]
}

// habitsOf compares a text with the printed form of its tree.
func habitsOf(language *gen.Language, text, printed string) (habits []habit) {
	known := map[habit]bool{}
	rewrite(language, printed, func(at anchor, written string) string {
		known[habit{at, written}] = true
		return written
	})
	rewrite(language, text, func(at anchor, written string) string {
		isLayout := at.place == gap && at.second != "" && written != "" && !isOdd(written)
		if h := (habit{at, written}); !known[h] && !isLayout {
			known[h], habits = true, append(habits, h)
		}
		return written
	})
	return habits
}

// dress gives a printed text some habits. Each gap is used once. The spellings of a token take turns throughout.
func dress(language *gen.Language, printed string, habits []habit) string {
	if len(habits) == 0 {
		return printed
	}
	waiting := map[anchor][]string{}
	for _, h := range habits {
		waiting[h.anchor] = append(waiting[h.anchor], h.text)
	}
	start := strings.Join(waiting[anchor{place: beforeAll}], "")
	return start + rewrite(language, printed, func(at anchor, written string) string {
		if len(waiting[at]) == 0 {
			return written
		}
		text := waiting[at][0]
		waiting[at] = waiting[at][1:]
		if at.place == token {
			waiting[at] = append(waiting[at], text)
		} else if language.Layout && lastMargin(text) != "" {
			text = strings.TrimSuffix(text, lastMargin(text)) + cmp.Or(lastMargin(written), "\n")
		}
		return text
	})
}

// dropHabits keeps only the habits that the disagreement needs. It then moves each gap to the start of the file if it
// can, so that the tokens around it are free to go.
func (r *reducer) dropHabits(printed string) {
	try := func(habits []habit) bool {
		text := dress(r.language, printed, habits)
		if text != r.text && !r.accept(text) {
			return false
		}
		r.habits = habits
		return true
	}
	sift(r, r.habits, func(group []habit) bool {
		return try(gen.Where(r.habits, func(h habit) bool { return !slices.Contains(group, h) }))
	})
	for i, h := range r.habits {
		if h.place == gap && h.second != "" && isOdd(h.text) {
			moved := slices.Clone(r.habits)
			moved[i] = habit{anchor{place: beforeAll}, strings.Trim(h.text, " \n") + "\n"}
			try(moved)
		}
	}
}

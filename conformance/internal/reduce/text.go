package reduce

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// The passes here work on the text itself, for a program with a syntax error or a bug in how it is spelt.

// shrinkText deletes groups of lines, then tokens, and then characters of comments and strings.
func (r *reducer) shrinkText() {
	const maxRounds = 5
	for round, before := 0, ""; round < maxRounds && r.text != before; round++ {
		before = r.text
		r.erase(paragraphsOf(r.text))
		r.erase(r.tokenRuns())
	}
	r.erase(r.characters())
}

// erase deletes as many of some extents as it can. They may overlap.
func (r *reducer) erase(extents []extent) {
	whole, erased := r.text, make([]bool, len(r.text))
	sift(r, extents, func(group []extent) bool {
		marks := slices.Clone(erased)
		for _, e := range group {
			for i := e.start; i < e.end; i++ {
				marks[i] = true
			}
		}
		var kept []byte
		for i, gone := range marks {
			if !gone {
				kept = append(kept, whole[i])
			}
		}
		if string(kept) != r.text && !r.accept(string(kept)) {
			return false
		}
		erased = marks
		return true
	})
}

// paragraphsOf returns each line together with those that are indented under it and the one that closes them,
// the least indented first. Where the text is laid out, those are its declarations and statements.
func paragraphsOf(text string) []extent {
	lines := slices.Collect(strings.Lines(text))
	indentation := func(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }
	byDepth := map[int][]extent{}
	deepest, start := 0, 0
	for i, line := range lines {
		depth, end, next := indentation(line), start+len(line), i+1
		for ; next < len(lines) && indentation(lines[next]) > depth; next++ {
			end += len(lines[next])
		}
		if next > i+1 && next < len(lines) && closes(lines[next]) {
			end += len(lines[next])
		}
		byDepth[depth] = append(byDepth[depth], extent{start, end})
		deepest, start = max(deepest, depth), start+len(line)
	}
	var paragraphs []extent
	for depth := range deepest + 1 {
		slices.Reverse(byDepth[depth]) // Uses must go before declarations.
		paragraphs = append(paragraphs, byDepth[depth]...)
	}
	return paragraphs
}

func closes(line string) bool {
	line = strings.TrimSpace(line)
	return strings.HasPrefix(line, "esac") || strings.IndexAny(line, "}])") == 0
}

// tokenRuns returns the runs of up to three tokens, longest first, if there are few enough to try them all.
func (r *reducer) tokenRuns() (runs []extent) {
	const maxTokens, longest = 60, 3
	tokens := r.language.Tokens(r.text)
	for length := longest; length > 0 && len(tokens) <= maxTokens; length-- {
		for first := len(tokens) - length; first >= 0; first-- {
			runs = append(runs, extent{tokens[first].Start, tokens[first+length-1].End})
		}
	}
	return runs
}

// characters returns each comment, and then each character of the comments, strings and lexical errors.
// It passes over a long one, whose length is probably its point.
func (r *reducer) characters() (extents []extent) {
	const longest = 80
	split := func(start, end int) {
		for i, character := range r.text[start:end] {
			if end-start <= longest {
				extents = append(extents, extent{start + i, start + i + len(string(character))})
			}
		}
	}
	end := 0
	gapTo := func(start int) {
		if start > end && isOdd(r.text[end:start]) {
			extents = append(extents, extent{end, start})
			split(end, start)
		}
	}
	for _, token := range r.language.Tokens(r.text) {
		gapTo(token.Start)
		if token.Kind == syntax.Invalid || strings.HasPrefix(token.Source(), `"`) {
			split(token.Start, token.End)
		}
		end = max(end, token.End)
	}
	gapTo(len(r.text))
	return extents
}

// isOdd reports whether the text between two tokens is more than blanks and newlines.
func isOdd(gap string) bool { return strings.Trim(gap, " \n") != "" }

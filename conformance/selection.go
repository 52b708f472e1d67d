package conformance

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// A Shard is one of several equal parts of a test: the Index-th of Count, from 1. The zero Shard is the whole.
type Shard struct{ Index, Count int }

// ParseShard reads I/N.
func ParseShard(text string) (Shard, error) {
	before, after, _ := strings.Cut(text, "/")
	index, _ := strconv.Atoi(before)
	count, _ := strconv.Atoi(after)
	if index < 1 || index > count {
		return Shard{}, errors.New("give I/N with I from 1 to N, such as 2/4")
	}
	return Shard{index, count}, nil
}

func (s Shard) has(i int) bool { return s.Count == 0 || i%s.Count == s.Index-1 }

// Of deals the cases out in turn, and returns the shard's share.
func (s Shard) Of(cases []*Case) (share []*Case) {
	for i, c := range cases {
		if s.has(i) {
			share = append(share, c)
		}
	}
	return share
}

// KnownFailures are patterns for the cases that an implementation is known to fail.
//
// A pattern, in the syntax of [path.Match], matches consecutive parts of a case's
// path, with or without its extension. So it can name one case or a folder, wherever the suite is kept.
// A pattern with backslashes also matches as it would with slashes in their place.
type KnownFailures []string

// ParseKnownFailures reads one pattern a line. A # at the start of a line or after a space starts a comment.
// The text is a file's bytes, in any encoding that a program may have.
func ParseKnownFailures(text string) (KnownFailures, error) {
	var known KnownFailures
	for i, line := range strings.Split(source.Text(text), "\n") {
		pattern, _, _ := strings.Cut(" "+strings.ReplaceAll(line, "\t#", " #"), " #")
		if pattern = strings.TrimSpace(pattern); pattern == "" {
			continue
		}
		if !slices.ContainsFunc(readingsOf(pattern), isPattern) {
			return nil, fmt.Errorf("line %d: %q is not a pattern; write \\[ for a bracket", i+1, pattern)
		}
		known = append(known, pattern)
	}
	return known, nil
}

// Has reports whether a case is listed.
func (k KnownFailures) Has(name string) bool {
	matches := func(pattern string) bool { return matchesWithin(pattern, name) || matchesWithin(pattern, stemOf(name)) }
	return slices.ContainsFunc(k, func(pattern string) bool {
		return slices.ContainsFunc(readingsOf(pattern), matches)
	})
}

// readingsOf takes a backslash as an escape, and as Windows' separator.
func readingsOf(pattern string) []string {
	return []string{pattern, strings.ReplaceAll(pattern, `\`, "/")}
}

func isPattern(pattern string) bool {
	_, err := path.Match(pattern, "")
	return err == nil
}

func matchesWithin(pattern, name string) bool {
	pattern = path.Clean(pattern)
	parts, n := strings.Split(name, "/"), strings.Count(pattern, "/")+1
	for i := 0; i+n <= len(parts); i++ {
		run := strings.Join(parts[i:i+n], "/")
		if matched, _ := path.Match(pattern, run); matched || pattern == run {
			return true
		}
	}
	return false
}

// mark changes the verdict on a listed case.
func (k KnownFailures) mark(result Result) Result {
	switch {
	case !k.Has(result.Name):
	case result.Verdict == Fail:
		result.Verdict = KnownFailure
	case result.Verdict == Pass:
		result.Verdict, result.Reason = UnexpectedPass, "it is listed as a known failure, but passes"
	}
	return result
}

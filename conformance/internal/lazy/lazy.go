// Package lazy holds regular expressions that are compiled when they are first used.
//
// Package conformance is linked into sem, so whatever its variables take to initialise delays every sem eval.
package lazy

import (
	"regexp"
	"sync"
)

// A Regexp stands for a [regexp.Regexp], and has those of its methods that are needed.
type Regexp struct {
	pattern  string
	once     sync.Once
	compiled *regexp.Regexp
}

// Compile is [regexp.MustCompile], put off until the first use.
func Compile(pattern string) *Regexp { return &Regexp{pattern: pattern} }

// Of wraps a regular expression that is compiled already.
func Of(compiled *regexp.Regexp) *Regexp {
	r := Compile(compiled.String())
	r.once.Do(func() { r.compiled = compiled })
	return r
}

// Compiled returns the regular expression itself.
func (r *Regexp) Compiled() *regexp.Regexp {
	r.once.Do(func() { r.compiled = regexp.MustCompile(r.pattern) })
	return r.compiled
}

func (r *Regexp) String() string { return r.pattern }

// MatchString reports whether a text holds a match.
func (r *Regexp) MatchString(text string) bool { return r.Compiled().MatchString(text) }

// FindString returns the first match, or "".
func (r *Regexp) FindString(text string) string { return r.Compiled().FindString(text) }

// ReplaceAllString replaces each match.
func (r *Regexp) ReplaceAllString(text, replacement string) string {
	return r.Compiled().ReplaceAllString(text, replacement)
}

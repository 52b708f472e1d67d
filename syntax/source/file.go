// Package source holds program text, places in it, and the diagnostics that point there.
//
// Bytes become text in one place, [Decode], so that every language reads files
// as people save them in the same way.
package source

import (
	"sort"
	"strings"
	"sync"
	"unicode/utf8"
)

// A File is the decoded text of one source file.
type File struct {
	Name string
	Text string

	// Library marks the built-in code of a language. Traces fold it away, and
	// an error in it is reported where the user's code called it.
	Library bool
	// Budget, if set, limits the stages that work on the file.
	Budget *Budget

	guesses []int // the offsets of the characters whose bytes were not UTF-8

	indexOnce  sync.Once
	lineStarts []int
	// blockStarts counts the characters before each block of bytes,
	// so that a column costs little on a line of any length.
	blockStarts []int
}

const blockSize = 128

// A Position is a place as people count it: both numbers start at 1, and a column is a character.
type Position struct {
	Line, Column int
}

// Position finds the line and column of a byte offset.
func (f *File) Position(offset int) Position {
	line := f.LineOf(offset)
	return Position{line, f.charactersBefore(offset) - f.charactersBefore(f.lineStarts[line-1]) + 1}
}

func (f *File) charactersBefore(offset int) int {
	count := f.blockStarts[offset/blockSize]
	for i := offset - offset%blockSize; i < offset; i++ {
		if utf8.RuneStart(f.Text[i]) {
			count++
		}
	}
	return count
}

// LineOf finds the line of a byte offset.
func (f *File) LineOf(offset int) int {
	f.indexOnce.Do(f.indexLines)
	return sort.SearchInts(f.lineStarts, offset+1)
}

// Line returns the text of a line, without its newline.
func (f *File) Line(line int) string {
	f.indexOnce.Do(f.indexLines)
	text, _, _ := strings.Cut(f.Text[f.lineStarts[line-1]:], "\n")
	return text
}

func (f *File) indexLines() {
	f.lineStarts, f.blockStarts = []int{0}, []int{0}
	characters := 0
	for i := range len(f.Text) {
		if utf8.RuneStart(f.Text[i]) {
			characters++
		}
		if (i+1)%blockSize == 0 {
			f.blockStarts = append(f.blockStarts, characters)
		}
		if f.Text[i] == '\n' {
			f.lineStarts = append(f.lineStarts, i+1)
		}
	}
}

// A Span is a range of bytes in a file. The zero Span is nowhere.
type Span struct {
	File       *File
	Start, End int
}

// Located is anything that has a place in the source. A tree node becomes so by embedding a Span.
type Located interface {
	Where() Span
}

// Where returns the span itself.
func (s Span) Where() Span { return s }

// Through extends the span to the end of last.
func (s Span) Through(last Located) Span {
	return Span{s.File, s.Start, last.Where().End}
}

// Encloses reports whether another span lies within this one.
func (s Span) Encloses(other Span) bool {
	return s.File == other.File && s.Start <= other.Start && other.End <= s.End
}

// Source returns the text that the span covers.
func (s Span) Source() string {
	if s.File == nil {
		return ""
	}
	return s.File.Text[s.Start:s.End]
}

// Position returns where the span starts, or the zero Position if it is nowhere.
func (s Span) Position() Position {
	if s.File == nil {
		return Position{}
	}
	return s.File.Position(s.Start)
}

// FileName returns the name of the span's file, or "" if it is nowhere.
func (s Span) FileName() string {
	if s.File == nil {
		return ""
	}
	return s.File.Name
}

// IsGuessed reports whether the span holds a character that was not UTF-8, and was taken as Windows-1252.
func (s Span) IsGuessed() bool {
	return s.File != nil && sort.SearchInts(s.File.guesses, s.Start) < sort.SearchInts(s.File.guesses, s.End)
}

// InUserCode reports whether the span lies in a file that the user wrote.
func (s Span) InUserCode() bool {
	return s.File != nil && !s.File.Library
}

package semantics

import (
	"sort"
	"strings"
	"unicode/utf8"
)

// A string is UTF-8, so a character's index does not give its first byte. Milestones keep the search short.

// milestoneGap is the number of characters from one milestone to the next.
const milestoneGap = 32

// A textBuffer serves a long string, and the strings that were made by appending to it.
type textBuffer struct {
	// Builder is empty, or holds the longest of the strings and may have room after it.
	strings.Builder
	// milestones[k] is the offset of the character at index k·milestoneGap. They are laid as they are needed.
	milestones []int
}

// size counts the characters once, and keeps the count.
func (t *text) size() int {
	if t.characters == 0 {
		t.characters = uint32(t.charactersBefore(len(t.s)))
	}
	return int(t.characters)
}

// offset finds the first byte of a character, at once if no character has more than one.
func (t *text) offset(index int) int {
	switch size := t.size(); {
	case size == len(t.s):
		return index
	case index >= size:
		return len(t.s)
	case index < milestoneGap:
		return t.skip(0, index)
	}
	milestones := t.layMilestones(func(laid []int) bool { return len(laid) > index/milestoneGap })
	k := min(index/milestoneGap, len(milestones)-1)
	return t.skip(milestones[k], index-k*milestoneGap)
}

// positionAt is the position of the character that starts at a byte.
func (t *text) positionAt(offset int) int {
	if t.size() == len(t.s) {
		return offset + 1
	}
	return t.charactersBefore(offset) + 1
}

func (t *text) charactersBefore(offset int) int {
	if offset < minBuffered {
		return utf8.RuneCountInString(t.s[:offset])
	}
	milestones := t.layMilestones(func(laid []int) bool { return laid[len(laid)-1] >= offset })
	k := sort.SearchInts(milestones, offset+1) - 1
	return k*milestoneGap + utf8.RuneCountInString(t.s[milestones[k]:offset])
}

// skip returns the offset that is so many characters after another, or else the end.
func (t *text) skip(offset, characters int) int {
	for i := range t.s[offset:] {
		if characters == 0 {
			return offset + i
		}
		characters--
	}
	return len(t.s)
}

// layMilestones goes on until there are enough. It lays none in the last few
// bytes, which may be the start of a character that a longer string completes.
func (t *text) layMilestones(enough func([]int) bool) []int {
	if t.buffer == nil {
		t.buffer = &textBuffer{}
	}
	laid := t.buffer.milestones
	if laid == nil {
		laid = []int{0}
	}
	for !enough(laid) {
		next := t.skip(laid[len(laid)-1], milestoneGap)
		if next+utf8.UTFMax > len(t.s) {
			break
		}
		laid = append(laid, next)
	}
	t.buffer.milestones = laid
	return laid
}

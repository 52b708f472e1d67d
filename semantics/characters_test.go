package semantics

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Strings that share a buffer are its prefixes, which may end in the middle of a character.
func TestMilestonesAgreeWithCounting(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"a", "é", "€", "𝄞", "\xE2", "\x82", strings.Repeat("aé", 40)})
	rapid.Check(t, func(t *rapid.T) {
		whole, buffer := strings.Join(rapid.SliceOf(pieces).Draw(t, "pieces"), ""), &textBuffer{}
		for range 4 {
			prefix := &text{s: whole[:rapid.IntRange(0, len(whole)).Draw(t, "length")], buffer: buffer}
			index := 0
			for offset := range prefix.s + "." {
				if prefix.offset(index) != offset || prefix.positionAt(offset) != index+1 {
					t.Fatalf("character %d is at %d, not at %d", index, offset, prefix.offset(index))
				}
				index++
			}
		}
	})
}

// The time for each character must not grow with the length.
func BenchmarkIndexing(b *testing.B) {
	for name, size := range map[string]int{"short": 1000, "long": 1_000_000} {
		b.Run(name, func(b *testing.B) {
			t := &text{s: strings.Repeat("é", size)}
			for i := 0; b.Loop(); i++ {
				t.offset(i * 7919 % size)
			}
		})
	}
}

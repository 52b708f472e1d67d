package source

import (
	"fmt"
	"strings"
	"unicode"
)

// Visible replaces each control character but the tab by a picture of it, so
// that a user's text stays on its line and cannot drive a terminal.
func Visible(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return r
		case r < ' ':
			return '␀' + r
		case unicode.IsControl(r), unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// Abbreviate puts text on one line of at most limit characters. It reads no more than it needs.
func Abbreviate(text string, limit int) string {
	var line []rune
	for word := range strings.FieldsSeq(text) {
		if len(line) > 0 {
			line = append(line, ' ')
		}
		for _, r := range word {
			if len(line) >= limit {
				return strings.TrimRight(string(line[:limit-1]), " ") + "…"
			}
			line = append(line, r)
		}
	}
	return string(line)
}

// maxQuoted is the most bytes that a message quotes whole. It is more than any name or path that people write.
const maxQuoted = 1000

// ClipWords leaves out the middle of each word that is too long for a message.
func ClipWords(message string) string {
	if len(message) <= maxQuoted {
		return message
	}
	words := strings.Split(message, " ")
	for i, word := range words {
		words[i] = clip(word)
	}
	return strings.Join(words, " ")
}

func clip(text string) string {
	const kept = 80
	if len(text) <= maxQuoted {
		return text
	}
	return strings.ToValidUTF8(text[:kept], "") + "…" + strings.ToValidUTF8(text[len(text)-kept:], "")
}

// PhraseWidth is the most characters of a phrase or a value that a derivation shows.
const PhraseWidth = 60

// Phrase returns a node's text as a derivation shows it: the start of its first line.
// A node that stands for no text, or for other text, says so with a method Phrase() string.
func Phrase(node Located) string {
	if n, ok := node.(interface{ Phrase() string }); ok {
		return Abbreviate(n.Phrase(), PhraseWidth)
	}
	text := node.Where().Source()
	if first, _, more := strings.Cut(text[:min(len(text), 8*PhraseWidth)], "\n"); more {
		text = first + " …" + closingLine(first, text)
	}
	return Abbreviate(text, PhraseWidth)
}

// Implied returns a phrase that the program does not spell out, placed at one that it does.
func Implied(text string, at Located) Located { return implied{at.Where(), text} }

type implied struct {
	Span
	text string
}

func (p implied) Phrase() string { return p.text }

// closingLine is the last line of a phrase, if it does little but close a brace that the first line opens.
func closingLine(first, text string) string {
	const longest = len("} pool")
	last := strings.TrimSpace(text[strings.LastIndexByte(text, '\n'):])
	if strings.Count(first, "{") > strings.Count(first, "}") && strings.HasPrefix(last, "}") && len(last) <= longest {
		return " " + last
	}
	return ""
}

// Count writes a number with its noun: "1 argument", "2 arguments".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// List joins items as prose does: "a, b or c".
func List(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Bytes writes a size in the largest binary unit that divides it.
func Bytes(size int64) string {
	unit := "bytes"
	for _, larger := range []string{"KiB", "MiB", "GiB"} {
		if size == 0 || size%1024 != 0 {
			break
		}
		size, unit = size/1024, larger
	}
	return fmt.Sprintf("%d %s", size, unit)
}

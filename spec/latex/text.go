package latex

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Code typesets a program's text in the typewriter font, character for character.
func Code(text string) string {
	if text == "" {
		return ""
	}
	var out strings.Builder
	for _, r := range text {
		out.WriteString(codeCharacter(r))
	}
	return `\code{` + out.String() + "}"
}

// codeCharacter uses the places of the typewriter font, which has all of ASCII, and straight quotes elsewhere.
func codeCharacter(r rune) string {
	switch {
	case r == ' ' || r == '\t':
		return `\ `
	case r == '\'':
		return `{\char13}`
	case r == '`':
		return `{\char18}`
	case strings.ContainsRune(`\{}$&#^_%~`, r):
		return fmt.Sprintf(`{\char%d}`, r)
	case ' ' < r && r < unicode.MaxASCII:
		return string(r)
	}
	return foreign(r)
}

// Width estimates the width of Code(text), in characters of its font.
func Width(text string) int {
	const symbolWidth, codePointWidth = 2, 7
	width := 0
	for _, r := range text {
		switch typeset := codeCharacter(r); {
		case strings.HasPrefix(typeset, `\codepoint`):
			width += codePointWidth
		case strings.HasPrefix(typeset, "$"):
			width += symbolWidth
		default:
			width++
		}
	}
	return width
}

// Prose typesets a sentence.
func Prose(text string) string {
	var out strings.Builder
	for i, r := range text {
		switch {
		case r == '-' && strings.HasPrefix(text[i:], "--"):
			out.WriteString("-{}")
		case r < utf8.RuneSelf && (isWordPart(r) || strings.ContainsRune(" .,;:!?'()[]/+-=*@", r)):
			out.WriteRune(r)
		case r < utf8.RuneSelf:
			out.WriteString(Code(string(r)))
		default:
			out.WriteString(foreign(r))
		}
	}
	return out.String()
}

// foreign typesets, for text mode, a character that is not printable ASCII: as a symbol,
// as a letter with an accent, or else as its code point in a frame.
func foreign(r rune) string {
	if base, level := script(r); level != "" {
		return "$" + level + "{" + mathCharacter(base) + "}$"
	}
	if symbol, known := symbols()[r]; known {
		return "$" + symbol + "$"
	}
	if letter, known := letters()[r]; known {
		return "{" + letter + "}"
	}
	pair := []rune(norm.NFD.String(string(r)))
	if len(pair) == 2 && pair[0] < utf8.RuneSelf && unicode.IsLetter(pair[0]) {
		if accent, known := accents()[pair[1]]; known {
			return accent + "{" + strings.ReplaceAll(string(pair[0]), "i", `\i`) + "}"
		}
	}
	return fmt.Sprintf(`\codepoint{%04X}`, r)
}

// script returns the character of which r is a small form, and _ or ^. The latter is "" if r is no such form.
func script(r rune) (base rune, level string) {
	const subscripts = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ"
	plain := []rune(norm.NFKD.String(string(r)))
	switch {
	case strings.ContainsRune(subscripts, r):
		return plain[0], "_"
	case len(plain) == 1 && plain[0] != r && (unicode.Is(unicode.Lm, r) || strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾", r)):
		return plain[0], "^"
	}
	return r, ""
}

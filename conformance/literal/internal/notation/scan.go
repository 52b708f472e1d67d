package notation

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

const (
	ellipsis = "…"
	prime    = "′"
	// punctuation never joins its neighbours in a sign.
	punctuation = "()[]{}⟨⟩⟦⟧,;.`" + ellipsis
)

// plainSpellings are those in ASCII that a rule may use for a character. The first is the usual one.
var plainSpellings = sync.OnceValue(func() map[rune][]string {
	return map[rune][]string{
		'⊢': {"|-"}, '⊣': {"-|"}, '⇓': {"==>", "=>"}, '⇒': {"=>"}, '⇝': {"~>"}, '→': {"->"}, '↦': {"|->", "->"},
		'⟨': {"<"}, '⟩': {">"}, '⟦': {"[["}, '⟧': {"]]"}, '…': {"...", ".."},
		'≤': {"<="}, '≥': {">="}, '≠': {"!=", "/=", "<>"}, '∈': {"in"}, '∉': {"notin", "not in"}, '∅': {"{}"},
		'⊔': {"|_|", "lub", "join"}, '⊕': {"(+)"}, '∧': {`/\`}, '∨': {`\/`}, '¬': {"!", "not"}, '∪': {"union"},
		'−': {"-"}, '×': {"*"}, '÷': {"/"}, '±': {"+-"}, '·': {"++"}, 'ˡ': {"^l"},
		'ⁱ': {"^i"}, 'ᵗ': {"^t"}, 'κ': {"kappa"},
		'Γ': {"Gamma"}, 'δ': {"delta"}, 'ε': {"eps", "epsilon"}, 'λ': {"lambda", `\`}, 'π': {"pi"}, 'ρ': {"rho"},
		'▷': {"|>"}, 'σ': {"sigma"}, 'τ': {"tau"}, 'υ': {"upsilon"}, 'ℓ': {"ell", "l"},
	}
})

const (
	onTheLine    = "0123456789+-hijkmn"
	belowTheLine = "₀₁₂₃₄₅₆₇₈₉₊₋ₕᵢⱼₖₘₙ"
)

// InASCII returns a part of a rule as someone without the symbols would type it.
func InASCII(text string) string {
	text = regexp.MustCompile("["+belowTheLine+"]+").ReplaceAllStringFunc(text, func(subscript string) string {
		index := translate(subscript, belowTheLine, onTheLine)
		if strings.ContainsAny(index, "+-") {
			return "_{" + index + "}"
		}
		return "_" + index
	})
	var plain strings.Builder
	for _, r := range strings.NewReplacer(prime, "'", "″", "''").Replace(text) {
		if spellings := plainSpellings()[r]; spellings != nil {
			plain.WriteString(spellings[0])
		} else {
			plain.WriteRune(r)
		}
	}
	return plain.String()
}

func subscripted(text string) string { return translate(text, onTheLine, belowTheLine) }

func translate(text, from, to string) string {
	return strings.Map(func(r rune) rune {
		if i := slices.Index([]rune(from), r); i >= 0 {
			return []rune(to)[i]
		}
		return r
	}, text)
}

func skipSpace(text string, at int) int {
	return len(text) - len(strings.TrimLeftFunc(text[at:], unicode.IsSpace))
}

func isWordCharacter(c byte) bool {
	return c == '_' || '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}

// endsWord reports whether a word may end at a place. One that ends in an underscore runs on into a hole.
func endsWord(text string, at int) bool {
	return at == len(text) || !isWordCharacter(text[at]) || !isWordCharacter(text[at-1]) || text[at-1] == '_'
}

var wordOrSign = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\w+(-[a-zA-Z]\w*)*|[^\w\s\pL` + regexp.QuoteMeta(punctuation) + `]+|(?s).)`)
})

// endOfWord returns the end of the word, the sign or the punctuation mark that starts at a place.
func endOfWord(text string, at int) int { return at + len(wordOrSign().FindString(text[at:])) }

// scanText returns the end of the given characters or their plain spellings, or -1 if they do not start at the place.
func scanText(text string, at int, wanted string) int {
	if wanted == "" {
		return at
	}
	r, size := utf8.DecodeRuneInString(wanted)
	if strings.HasPrefix(text[at:], wanted[:size]) {
		return scanText(text, at+size, wanted[size:])
	}
	end := -1
	if r >= utf8.RuneSelf {
		for _, plain := range plainSpellings()[r] {
			if strings.HasPrefix(text[at:], plain) {
				end = max(end, scanText(text, at+len(plain), wanted[size:]))
			}
		}
	}
	return end
}

// decorations matches what follows a stem: primes, a subscript in one of its spellings, and more primes.
var decorations = sync.OnceValue(func() *regexp.Regexp {
	const primes, index = `([′″']*)`, `(?:\d{1,3}|[hijkmn](?:[+-]\d{1,3})?)`
	const lowered = `(?:[₀-₉]{1,3}|[ₕᵢⱼₖₘₙ](?:[₊₋][₀-₉]{1,3})?)`
	const subscript = lowered + `|_\{` + index + `\}|_\(` + index + `\)|_?` + index
	return regexp.MustCompile(`^` + primes + `(` + subscript + `)?` + primes)
})

// scanVariable returns the longest metavariable that starts at a place, or nil. Unless it is lax, it takes a letter
// for a subscript only if that is lowered or follows an underscore, since fi and in are also words.
func scanVariable(stems map[string]*term.Sort, text string, at int, lax bool) *Variable {
	var longest *Variable
	for stem, sort := range stems {
		stemEnd := scanText(text, at, stem)
		if stemEnd < 0 {
			continue
		}
		found := decorations().FindStringSubmatch(text[stemEnd:])
		v := &Variable{Extent: Extent{at, stemEnd + len(found[0])}, Sort: sort, Index: parseIndex(found[2])}
		v.Family = stem + strings.NewReplacer("″", prime+prime, "'", prime).Replace(found[1]+found[3])
		guessed := found[2] != "" && 'a' <= found[2][0] && found[2][0] <= 'z'
		if !endsWord(text, v.End) || guessed && !lax {
			continue
		}
		if longest == nil || v.End > longest.End || v.End == longest.End && isPreferred(v, longest, text) {
			longest = v
		}
	}
	return longest
}

// isPreferred chooses between two readings of one text: a stem as it is written, and then the longer stem.
func isPreferred(v, other *Variable, text string) bool {
	if exact := v.Family[0] == text[v.Start]; exact != (other.Family[0] == text[v.Start]) {
		return exact
	}
	return len(v.Family) > len(other.Family)
}

func parseIndex(subscript string) *Index {
	text := strings.Trim(translate(subscript, belowTheLine, onTheLine), "_{}()")
	if text == "" {
		return nil
	}
	index := &Index{}
	if unicode.IsLetter(rune(text[0])) {
		index.Letter, text = text[:1], text[1:]
	}
	index.Offset, _ = strconv.Atoi(text)
	return index
}

// scanConstant returns the numeral or the string that starts at a place, or nil.
func scanConstant(text string, at int) *Constant {
	if quoted, err := strconv.QuotedPrefix(text[at:]); err == nil && quoted[0] == '"' {
		value, _ := strconv.Unquote(quoted)
		return &Constant{Extent{at, at + len(quoted)}, term.Text(value)}
	}
	end := len(text) - len(strings.TrimLeft(text[at:], "0123456789"))
	if n, err := strconv.ParseInt(text[at:end], 10, 64); err == nil && endsWord(text, end) {
		return &Constant{Extent{at, end}, term.Int(n)}
	}
	return nil
}

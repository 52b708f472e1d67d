package latex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Math typesets the notation of rules for math mode. A lone letter is a metavariable, a longer
// word is upright, and a run of ASCII signs is an operator of a language. The word that is
// joined to a lone arrow, as in →decl, names the relation. Spacing is kept as it is written.
func Math(text string) string {
	var out strings.Builder
	for before, rest := "", text; rest != ""; before = text[:len(text)-len(rest)] {
		var typeset string
		typeset, rest = mathAtom(before, rest)
		out.WriteString(typeset)
		typeset, rest = scripts(rest)
		out.WriteString(typeset)
	}
	return out.String()
}

const signs = `<>=-+*/:!&|^~%@#$?\"'` + "`"

func mathAtom(before, text string) (typeset, rest string) {
	r, size := utf8.DecodeRuneInString(text)
	word, operator := leadingWord(text), text[:len(text)-len(strings.TrimLeft(text, signs))]
	switch {
	case len(word) > 1 || word == "a" && isArticle(text[1:]):
		return `\word{` + Prose(word) + "}", text[len(word):]
	case r == '→' && strings.HasSuffix(before, " ") && leadingWord(text[size:]) != "":
		relation := leadingWord(text[size:])
		return `{{\rightarrow}_{\word{` + Prose(relation) + "}}}", text[size+len(relation):]
	case len(operator) > 1:
		return Code(operator), text[len(operator):]
	case r == ' ':
		return `\ `, text[size:]
	}
	return mathCharacter(r), text[size:]
}

func mathCharacter(r rune) string {
	switch symbol, known := symbols()[r]; {
	case known:
		return "{" + symbol + "}"
	case isWordPart(r) || strings.ContainsRune("()[]./|", r):
		return string(r)
	case strings.ContainsRune(",;:=<>+-*!?", r):
		return "{" + string(r) + "}"
	case r == '{' || r == '}':
		return `\` + string(r)
	}
	return Code(string(r))
}

func isWordPart(r rune) bool { return r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r)) }

// leadingWord returns the letters and digits that text starts with. A hyphen or an underscore
// between two of them is part of the word, unless it starts a subscript.
func leadingWord(text string) string {
	end := 0
	for end < len(text) && isWordPart(rune(text[end])) {
		end++
	}
	if end > 1 && end < len(text) && (text[end] == '-' || text[end] == '_') && subscriptAfter(text[end:]) == "" {
		if more := leadingWord(text[end+1:]); more != "" {
			end += 1 + len(more)
		}
	}
	return text[:end]
}

// subscriptAfter returns the C of _C.
func subscriptAfter(text string) string {
	if rest, ok := strings.CutPrefix(text, "_"); ok && len(leadingWord(rest)) == 1 {
		return rest[:1]
	}
	return ""
}

// isArticle tells the English word a from the metavariable, by the word after it.
func isArticle(after string) bool {
	next := leadingWord(strings.TrimPrefix(after, " "))
	return len(next) > 2 && next != "and" && next != "has"
}

// scripts gathers the primes, subscripts and superscripts that text starts with, since TeX takes only one of each.
func scripts(text string) (typeset, rest string) {
	gathered := map[string]string{}
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		base, level := script(r)
		if letter := subscriptAfter(text); letter != "" {
			base, level, size = rune(letter[0]), "_", len("_C")
		}
		if primes := strings.Index("′″‴", string(r)); primes >= 0 {
			gathered["^"] += strings.Repeat(`\prime `, 1+primes/size)
		} else if level != "" {
			gathered[level] += mathCharacter(base)
		} else {
			break
		}
		text = text[size:]
	}
	for _, level := range []string{"_", "^"} {
		if gathered[level] != "" {
			typeset += level + "{" + gathered[level] + "}"
		}
	}
	return typeset, text
}

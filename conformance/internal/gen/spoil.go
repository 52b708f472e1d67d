package gen

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// A LexicalError is a kind of text that is no token.
type LexicalError struct {
	Name  string
	Texts []string
	AtEnd bool // it is an error only at the very end of a file
	Open  bool // the language's document does not say that it is an error, or leaves the kind of error open
}

// A Slip puts a text in the place of some tokens, and so makes a syntax error.
type Slip struct {
	Name   string
	Tokens string // their texts or kinds, with blanks between them
	Text   string
}

// Misspell puts one lexical error into a program.
func (l *Language) Misspell(text string, order Order) (spoilt, fault string) {
	c := l.newChooser(order)
	e := Pick(c, Where(l.Errors, func(e LexicalError) bool { return !e.Open || !c.Portable })...)
	wrong := Pick(c, e.Texts...)
	if e.AtEnd {
		return text + "\n" + wrong, e.Name
	}
	at := Pick(c, l.Tokens(text)...).End
	return text[:at] + " " + wrong + " " + text[at:], e.Name
}

// Garble changes a few tokens of a program, which is likely to make a syntax error.
func (l *Language) Garble(text string, order Order) (spoilt, fault string) {
	c, tokens := l.newChooser(order), l.Tokens(text)
	replace := func(first, count int, with string) string {
		return text[:tokens[first].Start] + with + text[tokens[first+count-1].End:]
	}
	slip := Pick(c, l.Slips...)
	if !c.OneIn(3) {
		if places := placesOf(slip, tokens); len(places) > 0 {
			return replace(Pick(c, places...), len(strings.Fields(slip.Tokens)), slip.Text), slip.Name
		}
	}
	i := placeOfSomeWord(c, tokens[:len(tokens)-1])
	this, next := tokens[i].Source(), tokens[i+1].Source()
	switch c.Below(3) {
	case 0:
		return replace(i, 1, this+" "+this), "a token is doubled"
	case 1:
		return replace(i, 2, " "+next+" "+this+" "), "two tokens change places"
	}
	return replace(i, 1, " "), "a token is missing"
}

func placesOf(slip Slip, tokens syntax.Tokens) (places []int) {
	pattern := strings.Fields(slip.Tokens)
	for i := range tokens {
		if tokens.Match(i, pattern...) {
			places = append(places, i)
		}
	}
	return places
}

// placeOfSomeWord gives a rare keyword the same chance as a common bracket.
func placeOfSomeWord(c *Chooser, tokens syntax.Tokens) int {
	var places []int
	var seen []string
	for _, token := range Shuffled(c, tokens) {
		word := string(token.Kind)
		if token.Kind == syntax.Keyword || token.Kind == syntax.Symbol {
			word = token.Text
		}
		if !slices.Contains(seen, word) {
			seen, places = append(seen, word), append(places, slices.Index(tokens, token))
		}
	}
	return Pick(c, places...)
}

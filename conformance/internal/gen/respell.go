package gen

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// Respell writes a program again with comments, odd white space, awkward names and other spellings of its tokens.
func (l *Language) Respell(text string, order Order) string {
	r := &respeller{Chooser: l.newChooser(order), Lexicon: &l.Lexicon}
	tokens := l.Tokens(text)
	names := r.awkwardNames(tokens)
	var respelt strings.Builder
	previous, end := "", 0
	for _, token := range tokens {
		spelling, renamed := names[token.Source()]
		if !renamed {
			spelling = r.spelling(token)
		}
		respelt.WriteString(r.gap(previous, text[end:token.Start], spelling) + spelling)
		previous, end = spelling, token.End
	}
	return respelt.String() + r.ending()
}

type respeller struct {
	*Chooser
	*Lexicon
}

// awkwardNames gives some of a program's names new ones, no two the same.
func (r *respeller) awkwardNames(tokens syntax.Tokens) map[string]string {
	names := map[string]string{}
	if !r.Uses(AwkwardNames) {
		return names
	}
	for _, renaming := range r.Names {
		free := Shuffled(r.Chooser, renaming.Awkward)
		for _, token := range Shuffled(r.Chooser, tokens) {
			name := token.Source()
			if len(free) > 0 && names[name] == "" && !r.IsWord(token) &&
				renaming.Plain.MatchString(name) && r.OneIn(3) {
				names[name], free = free[0], free[1:]
			}
		}
	}
	return names
}

func (r *respeller) spelling(token syntax.Token) string {
	if r.Spell != nil && r.OneIn(3) {
		return r.Spell(r.Chooser, token)
	}
	return token.Source()
}

// gap returns what is to stand between two tokens, in the place of the printer's white space.
func (r *respeller) gap(before, plain, after string) string {
	endsLine := strings.Contains(plain, "\n")
	switch {
	case r.Layout && plain == "":
		return plain
	case r.sometimes(Comments, r.InlineComments, 20):
		return Pick(r.Chooser, plain, "") + Pick(r.Chooser, r.InlineComments...) + plain
	case endsLine && r.sometimes(Comments, r.LineComments, 5):
		return " " + Pick(r.Chooser, r.LineComments...) + plain
	case r.Layout && endsLine:
		return Pick(r.Chooser, "", "", "", "", " ", "\n") + plain
	case r.sometimes(WhiteSpace, r.Spaces, 12):
		return Pick(r.Chooser, r.Spaces...)
	case !r.Layout && (!r.Spaced || !r.Portable) && r.Uses("crowding") && r.OneIn(4) && r.mayTouch(before, after):
		return ""
	}
	return plain
}

// sometimes is true once in n times, if the program has the topic and the language has some choices for it.
func (r *respeller) sometimes(topic string, choices []string, n int) bool {
	return len(choices) > 0 && r.Uses(topic) && r.OneIn(n)
}

// mayTouch reports whether two tokens stay two with nothing between them.
func (r *respeller) mayTouch(before, after string) bool {
	return slices.Equal(syntax.Map(r.Tokens(before+after), syntax.Token.Source), []string{before, after})
}

// ending may leave the last line without its newline.
func (r *respeller) ending() string {
	if r.sometimes(Comments, r.LineComments, 4) {
		return " " + Pick(r.Chooser, r.LineComments...)
	}
	return Pick(r.Chooser, "\n", "\n", "\n\n", "")
}

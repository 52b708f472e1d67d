package gen

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A Lexicon says how a language's tokens may be spelt and separated, and how they are got wrong.
type Lexicon struct {
	Lex func(*source.File) syntax.Tokens
	// Library lists the names that the language defines and its generator uses. Each is a word, as a keyword is.
	Library []string

	// Layout says that line breaks and indentation have meaning.
	Layout bool
	// Spaced says that the language's document demands white space between tokens.
	Spaced bool
	// Spaces may stand for a blank. InlineComments may stand beside one, and LineComments before a newline.
	Spaces, InlineComments, LineComments []string
	// Names says which of a generator's names may be replaced by which awkward ones.
	Names []Renaming
	// Spell returns a spelling of a token that means the same. It may be nil.
	Spell func(*Chooser, syntax.Token) string

	// Errors are lexical errors, and Slips are the syntax errors that a lax grammar is likeliest to let through.
	Errors []LexicalError
	Slips  []Slip
}

// A Renaming offers awkward names in the place of those that match a pattern.
type Renaming struct {
	Plain   *lazy.Regexp
	Awkward []string
}

// Rename makes a renaming from a pattern for whole names, and from names with blanks between them.
func Rename(pattern, awkward string) Renaming {
	return Renaming{lazy.Compile("^(" + pattern + ")$"), strings.Fields(awkward)}
}

// The features that are ways of spelling.
const (
	Comments     = "comments"
	WhiteSpace   = "white-space"   // other than blanks and newlines
	Escapes      = "escapes"       // other than \n
	Variants     = "spellings"     // of keywords and operators, such as in capitals
	AwkwardNames = "awkward-names" // those that the lexicon offers
)

// Spellings lists the features that are ways of spelling.
var Spellings = []string{Comments, WhiteSpace, Escapes, Variants, AwkwardNames}

// Tokens lexes a text, and leaves out the tokens that only stand for its layout.
func (l *Lexicon) Tokens(text string) syntax.Tokens {
	return slices.DeleteFunc(l.Lex(&source.File{Text: text}), func(token syntax.Token) bool {
		return token.Kind != syntax.Invalid && strings.TrimSpace(token.Source()) == ""
	})
}

// IsWord reports whether a token is a keyword, an operator, a punctuation mark or a name of the library.
func (l *Lexicon) IsWord(token syntax.Token) bool {
	return token.Kind == syntax.Keyword || token.Kind == syntax.Symbol || token.Kind == "Operator" ||
		slices.Contains(l.Library, token.Text)
}

// EachFeature reports the words and the ways of spelling that a text uses, with their places.
func (l *Lexicon) EachFeature(text string, report func(feature string, at source.Span)) {
	end := 0
	for _, token := range l.Tokens(text) {
		reportGap(text[end:max(end, token.Start)], report)
		end = max(end, token.End)
		written := token.Source()
		isAwkward := func(r Renaming) bool { return slices.Contains(r.Awkward, written) }
		switch {
		case l.IsWord(token):
			report(token.Text, token.Span)
			if written != token.Text {
				report(Variants, token.Span)
			}
		case slices.ContainsFunc(l.Names, isAwkward):
			report(AwkwardNames, token.Span)
		case strings.Contains(strings.ReplaceAll(written, `\n`, ""), `\`):
			report(Escapes, token.Span)
		}
	}
	reportGap(text[end:], report)
}

func reportGap(gap string, report func(string, source.Span)) {
	switch {
	case strings.TrimSpace(gap) != "":
		report(Comments, source.Span{})
	case strings.Trim(gap, " \n") != "":
		report(WhiteSpace, source.Span{})
	}
}

package grace

import (
	"fmt"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// Language generates Grace 0.8.2.
var Language = gen.Language{
	Name:    "grace",
	Write:   write,
	Entails: entails,
	Open: []string{
		"negative remainders", "kinds of error",
		// The specification does not say that these are errors, or lets them wait until the phrase runs.
		"a name is declared", "an assigned variable is declared", "a requested method is declared", "a module exists",
		"a variable takes no type arguments", "an interface has a method once", "an annotation is declared",
		"a required method has no body", "a parameter's type is not Self", "a condition is on a type parameter",
		"a type is not itself", "an enclosing object exists", "an alias is a new name",
	},
	// The documents do not say how to print a number that needs an exponent.
	OpenOutput: lazy.Compile(`[0-9]e[-+][0-9]`),
	Least:      []string{"print 0", `print("a")`},
	Trees:      gen.TreesOf(parse, ast.Print),
	Lexicon:    lexicon,
}

// parse takes either edition, since the reducer is given both, and what is printed reads the same in both.
func parse(file *source.File) (*ast.Module, source.Diagnostics) {
	if module, errors := ast.Parse(file, ast.Current); !errors.HasErrors() {
		return module, nil
	}
	return ast.Parse(file, ast.Edition2017)
}

var entails = map[string]string{
	"alias":       "Alias",
	"annotations": "Check",
	"assignment":  "Assign",
	"blocks":      "Block apply",
	"classes":     "Object Fresh class",
	"collections": "Sequence [ ]",
	"dialect":     "Dialect",
	"exceptions":  "Try Block try catch",
	"exclude":     "Exclude",
	"if":          "If-True If-False Block then",
	"inherit":     "Inherit Reuse",
	"loops":       "While-True While-False Repeat For-Range Block",
	"match":       "Match Block case",
	"modules":     "Import Load import",
	"objects":     "Object object",
	"once":        "Once-First Once-Again",
	"return":      "Return Block If-True If-False",
	"traits":      "Object Fresh Trait Use Reuse trait use",
	"types":       "Type Interface Object type interface object",
}

var lexicon = gen.Lexicon{
	Lex: func(file *source.File) syntax.Tokens { return ast.Lex(file, ast.Current) },
	Library: strings.Fields(`print if then elseif else while do for repeat match case try catch finally valueOf raise
		apply true false not abs floor ceiling truncated rounded sgn max min isEven isOdd size first last at indexOf
		asString asUpper asLower substringFrom replace contains startsWith endsWith trim isEmpty fold map filter
		list set dictionary add addFirst removeFirst removeLast reversed sort copy containsKey matches
		override confidential public required`),
	Layout:       true,
	Spaces:       []string{"  ", "   "},
	LineComments: []string{"//", "// a", `// "`, "/// {", "// é ›", `// \`},
	Names: []gen.Renaming{
		gen.Rename(`[a-z][0-9]+`, "x' x'' a_b classy def1 selfish Outer größe λ null this function "+
			strings.Repeat("long", 20)),
	},
	Spell: spell,
	Errors: []gen.LexicalError{
		{Name: "a stray character", Texts: []string{"`", "\x01"}},
		{Name: "a tab", Texts: []string{"\t"}},
		{Name: "a string is not closed", Texts: []string{`print "a`, `print "{1"`, "print ‹a"}, AtEnd: true},
		{Name: "an unknown escape", Texts: []string{`print "\q"`, `print "\u12"`}, AtEnd: true},
		{Name: "a digit is outside its radix", Texts: []string{"print 2x102", "print 1x0", "print 40x1"}, AtEnd: true},
		{Name: "indentation changes by one space", Texts: []string{"valueOf {\n print 1\n}\n"}, AtEnd: true},
	},
	Slips: []gen.Slip{
		{Name: "a list ends with a comma", Tokens: "Numeral )", Text: "0, )"},
		{Name: "a def has :=", Tokens: "def Id =", Text: "def z :="},
		{Name: "a var has =", Tokens: "var Id :=", Text: "var z ="},
		{Name: "a keyword is a name", Tokens: "var Id", Text: "var class"},
		{Name: "operators are mixed without parentheses", Tokens: "( Numeral )", Text: "(1 ++ 2 % 3)"},
		{Name: "a method has no name", Tokens: "method Id", Text: "method "},
	},
}

var asciiSpellings = map[string]string{"≥": ">=", "≤": "<=", "≠": "!=", "→": "->"}

// spell writes an operator in ASCII, or a string without interpretation or with a letter as its code.
func spell(c *gen.Chooser, token syntax.Token) string {
	written := token.Source()
	switch plain := token.Kind == "String" && written == `"`+token.Value+`"`; {
	case asciiSpellings[written] != "" && c.Uses(gen.Variants):
		return asciiSpellings[written]
	case plain && token.Value != "" && c.Uses(gen.Escapes) && token.Value != "standard" && token.Value != "random":
		letters := []rune(token.Value)
		code := fmt.Sprintf(gen.Pick(c, `\u%04x`, `\u%04X`, `\U%06x`), letters[0])
		return gen.Pick(c, `"`+code+string(letters[1:])+`"`, "‹"+token.Value+"›")
	}
	return written
}

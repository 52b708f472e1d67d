package cool

import (
	"strings"
	"unicode"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

// Language generates Cool.
var Language = gen.Language{
	Name:     "cool",
	Variants: []*gen.Language{&virginia},
	Write:    write,
	Entails:  entails,
	// The manual gives a quotient by -1 its meaning, but the course's own simulator gets it wrong.
	Open:    []string{"division by -1", "leading zeros"},
	Least:   least,
	Trees:   gen.TreesOf(parse, ast.Print),
	Lexicon: lexicon,
}

var least = []string{
	`class Main inherits IO { main() : Object { out_int(0) }; };`,
	`class Main { main() : Object { (new IO).out_string("a") }; };`,
}

func parse(file *source.File) (*ast.Program, source.Diagnostics) { return ast.Parse(file) }

var entails = map[string]string{
	"@":               "StaticDispatch",
	"=":               "Equal",
	"~":               "Neg",
	"arithmetic":      "Arith",
	"comparison":      "Comp Compare",
	"assignment":      "Assign",
	"block":           "Sequence",
	"case":            "Case of esac =>",
	"division":        "Arith /",
	"equality":        "Equal =",
	"if":              "If If-True If-False then else fi",
	"initialisers":    "Attr-Init",
	"isvoid":          "Isvoid IsVoid-True IsVoid-False",
	"let":             "Let Let-Init in",
	"negation":        "Neg ~",
	"not":             "Not",
	"recursion":       "Let Let-Init let If If-True If-False if Comp Compare Arith <= -",
	"self":            "Self",
	"static dispatch": "StaticDispatch @",
	"while":           "Let Let-No-Init let Loop Loop-True Loop-False loop pool Assign Comp Compare Arith +",
}

var lexicon = gen.Lexicon{
	Lex: ast.Lex,
	Library: strings.Fields(`self SELF_TYPE Object IO Int String Bool
		abort type_name copy out_string out_int in_string in_int length concat substr`),
	Spaces: []string{"\t", "\f", "\v", "\r ", "  ", "\n", " \t\n\n"},
	InlineComments: []string{
		"(**)", "(* a *)", "(* (* nested *) *)", "(***)", "(* ** ) ( * *)", `(* " *)`, "(* -- *)", "(*)*)",
		"(* two\nlines *)", `(* \*)`, "(*(**)(*(**)*)*)",
	},
	LineComments: []string{"--", "-- a", "--- (*", `-- "`, "-- *)", `-- \`},
	Names: []gen.Renaming{
		gen.Rename(`[a-z][0-9]+`, `classy if_ fi2 inherit lets in_ not_ news oF_ truest false_ selF self_ sELF_TYPE
			object int jr j add move null void this return a__b z_9_ `+strings.Repeat("long", 20)),
		gen.Rename(`[A-D]|K[0-9]+`, `True False TRUE Self SELF Self_Type SELF_TYPE_ Class_ If0 MAIN Main2 Io
			OBJECT Integer Void A_B_ Z9 `+strings.Repeat("Long", 20)),
	},
	Spell: spell,
	Errors: []gen.LexicalError{
		{Name: "a stray character", Texts: strings.Fields("! # $ % ^ & _ > ? ` [ ] \\ | ' \x01 \x7f")},
		{Name: "a stray character", Texts: []string{"é", "\x00"}, Open: true},
		{Name: "a name begins with an underscore", Texts: []string{"_a", "__"}},
		{Name: "a comment is not opened", Texts: []string{"*)", "(* *) *)"}},
		{Name: "a comment is not closed", Texts: []string{"(*", "(* (* *)\n", "(*)", "(* a *"}, AtEnd: true},
		{Name: "a newline in a string", Texts: []string{"\"a\n", "\"\n", `"a\"` + "\n", `"a\\` + "\n", "\"a\\\nb\n"}},
		{Name: "a string is not closed", Texts: []string{`"`, `"a`, `"a\"`, "\"a\\\n"}, AtEnd: true},
		{Name: "a string is not closed", Texts: []string{`"a\`}, AtEnd: true, Open: true},
		{Name: "a NUL in a string", Texts: []string{"\"a\x00b\"", "\"a\\\x00b\"", "\"\x00\\\"\""}},
		{Name: "a string is too long", Texts: []string{
			`"` + strings.Repeat("a", 1025) + `"`, `"` + strings.Repeat(`\t`, 1025) + `"`,
		}},
	},
	Slips: []gen.Slip{
		{Name: "a list ends with a comma", Tokens: "Integer )", Text: "0, )"},
		{Name: "a list ends with a comma", Tokens: "Type ) :", Text: "Int, ) :"},
		{Name: "a list ends with a comma", Tokens: "in", Text: ", in"},
		{Name: "a list begins with a comma", Tokens: "Id (", Text: "f(,"},
		{Name: "the last semicolon is missing", Tokens: "; }", Text: " }"},
		{Name: "the last semicolon is missing", Tokens: "; esac", Text: " esac"},
		{Name: "the last semicolon is missing", Tokens: "} ;", Text: "} "},
		{Name: "comparisons are chained", Tokens: "<", Text: " < 0 < "},
		{Name: "comparisons are chained", Tokens: "=", Text: " = 0 <= "},
		{Name: "a block is empty", Tokens: "Integer", Text: " { } "},
		{Name: "a case has no branch", Tokens: "Integer", Text: " case 0 of esac "},
		{Name: "a let has no binding", Tokens: "Integer", Text: " let in 0 "},
		{Name: "an if has no else", Tokens: "Integer", Text: " if true then 0 fi "},
		{Name: "minus is a prefix", Tokens: "( Integer", Text: "( - 1"},
		{Name: "an attribute is selected", Tokens: "Integer", Text: " self.a "},
		{Name: "a type has a small letter", Tokens: ": Type", Text: ": int"},
		{Name: "a variable has a capital", Tokens: "Id :", Text: " X :"},
		{Name: "a method's body has a semicolon", Tokens: "Type {", Text: " Int { 0;"},
	},
}

// spell changes the letter case of a keyword (10.4), or escapes characters of a string that need no escape (10.2).
func spell(c *gen.Chooser, token syntax.Token) string {
	switch {
	case token.Kind == syntax.Keyword && c.Uses(gen.Variants):
		return mixCase(c, token.Text)
	case token.Kind == "String" && c.Uses(gen.Escapes):
		characters := syntax.Map([]rune(token.Value), func(r rune) string { return escape(c, r) })
		return `"` + strings.Join(characters, "") + `"`
	case token.Kind == "Integer" && c.Uses("leading zeros") && c.OneIn(4):
		return "00" + token.Text
	}
	return token.Source()
}

func mixCase(c *gen.Chooser, keyword string) string {
	letters := []rune(keyword)
	for i, letter := range letters {
		mustBeSmall := i == 0 && (keyword == "true" || keyword == "false")
		if !mustBeSmall && c.OneIn(2) {
			letters[i] = unicode.ToUpper(letter)
		}
	}
	return string(letters)
}

func escape(c *gen.Chooser, r rune) string {
	switch {
	case r == '\n':
		return gen.Pick(c, `\n`, "\\\n")
	case r == '\t':
		return gen.Pick(c, `\t`, "\t", "\\\t")
	case r == '\b':
		return `\b`
	case r == '\f':
		return `\f`
	case r == '"' || r == '\\', !strings.ContainsRune("btnf0", r) && c.OneIn(3):
		return `\` + string(r)
	}
	return string(r)
}

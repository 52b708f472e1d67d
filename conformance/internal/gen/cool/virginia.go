package cool

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

// virginia generates that edition of Cool, which leaves nothing open.
var virginia = gen.Language{
	Name: "cool", Edition: string(ast.Virginia),
	Write: writeVirginia, Entails: virginiaEntails(), Least: least,
	Trees:   gen.TreesOf(parseVirginia, ast.Print),
	Lexicon: virginiaLexicon(),
}

func parseVirginia(file *source.File) (*ast.Program, source.Diagnostics) {
	return ast.Virginia.Parse(file)
}

var mainClass = lazy.Compile(`\bMain\b`)

// writeVirginia sometimes leaves Main nothing of its own, so that it inherits main.
func writeVirginia(c *gen.Chooser) string {
	inheritsMain := c.Uses("inheritance") && c.OneIn(5)
	text := (&generator{Chooser: c, isVirginia: true}).program()
	if inheritsMain {
		return mainClass.ReplaceAllString(text, "Start") + "\nclass Main inherits Start { };"
	}
	return text
}

func virginiaEntails() map[string]string {
	renamer := strings.NewReplacer(
		"Comp Compare", "Less-Virginia LessEq-Virginia Compare-Virginia",
		"StaticDispatch", "StaticDispatch StaticDispatch-Virginia")
	renamed := map[string]string{}
	for topic, entailed := range entails {
		renamed[topic] = renamer.Replace(entailed)
	}
	return renamed
}

// bottomless takes six records for each call, so that it overflows within a generated program's limit on calls.
const bottomless = `
	class Deep { same(n : Int) : Int { n }; down() : Int { same(same(same(same(same(down()))))) }; };`

var virginiaProbes = []gen.Probe{
	{Each: "< <=", Topics: "comparison", Text: `
		let $v1 : String <- $s in {
			$B«$v1 $o $v1.concat("")»; $B«$v1 $o $v1.concat("a")»; $B«"b" $o "ab"»; $B«"Z" $o "a"»;
			$B«false $o true»; $B«true $o false»; $B«$A«true» $o $A«true»»;
		}`},
	{Each: "< <=", Topics: "comparison", Text: `
		let $v1 : Object <- new Object, $v2 : Object, $v3 : Object <- $n in {
			$B«$v1 $o $v1»; $B«$v1 $o new Object»; $B«$v2 $o $v2»; $B«$v2 $o $v1»; $B«$v3 $o $v1»;
			$v1 <- $n; $B«$v3 $o $v1»; $B«$v1 $o $v3»; $v1 <- "1"; $B«$v3 $o $v1»;
		}`},
	{Text: `
		let $v1 : String <- "\t\\n\"\b" in {
			$I«$v1.length()»; $S«$v1»; $S«$v1.substr(1, 2)»; $S«$v1.substr(0, 1).concat("t")»;
		}`},
	{Topics: "arithmetic", Text: `{ $I«2147483647 + $p»; $I«~2147483647 - $p»; $I«$q * 123456789»; }`},
	{Topics: "initialisers", Needs: `class $C1 { a : Int <- b <- $q; b : Int; get() : Int { b }; };`,
		Text: `$I«(new $C1).get()»`},
}

func virginiaLexicon() gen.Lexicon {
	l := lexicon
	l.Lex, l.Spell = ast.Virginia.Lex, spellVirginia
	l.Errors = []gen.LexicalError{
		{Name: "an integer is too large", Texts: []string{" 2147483648 ", " 04294967296 ", " 99999999999999999999 "}},
		{Name: "a newline is escaped", Texts: []string{"\"a\\\nb\""}},
		{Name: "a string is too long", Texts: []string{`"` + strings.Repeat(`\t`, 513) + `"`}},
	}
	for _, fault := range lexicon.Errors {
		if fault.Name != "a comment is not opened" {
			fault.Open = false
			l.Errors = append(l.Errors, fault)
		}
	}
	return l
}

// spellVirginia has no other spelling of the same string, so it gives some strings an escape more.
func spellVirginia(c *gen.Chooser, token syntax.Token) string {
	switch {
	case token.Kind != "String":
		return spell(c, token)
	case c.Uses(gen.Escapes) && c.OneIn(3):
		return `"` + gen.Pick(c, `\t`, `\\`, `\"`, `\\n`, `\b`, `\q`, "\t") + token.Value + `"`
	}
	return token.Source()
}

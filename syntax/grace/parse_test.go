package grace_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

func parse(text string, edition grace.Edition) (*grace.Module, source.Diagnostics) {
	return grace.Parse(&source.File{Name: "test.grace", Text: text}, edition)
}

// A reading is some text, and the printed form of its tree.
type reading struct{ name, text, want string }

func requireReadings(t *testing.T, edition grace.Edition, readings []reading) {
	for _, r := range readings {
		t.Run(r.name, func(t *testing.T) {
			module, errors := parse(r.text, edition)
			if module == nil {
				t.Fatal(errors)
			}
			if diff := cmp.Diff(r.want, strings.TrimSuffix(grace.Print(module), "\n")); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

func TestReadings(t *testing.T) {
	requireReadings(t, grace.Current, []reading{
		{"nothing", "// only a comment", ""},
		{"directives", "#!/bin/sem\n#pragma x\na # b", "a # b"},
		{"ASCII spellings", "a[[T]] { x -> (x <= 1) != (x >= 2) }", "a⟦T⟧ { x → (x ≤ 1) ≠ (x ≥ 2) }"},
		{"nested type brackets", "a[[B[[C]]]]; [d[[E]]]", "a⟦B⟦C⟧⟧\n[ d⟦E⟧ ]"},
		{
			"nested sequences", "f [[1], [2]]; g [[a], b]; c ++ [[d]]",
			"f([ [ 1 ], [ 2 ] ])\ng([ [ a ], b ])\nc ++ [ [ d ] ]",
		},
		{"dots after numerals", "1..2; 1.5.e; 2.e1; 2e1", "1 .. 2\n1.5.e\n2.e1\n2e1"},
		{"a comment ends an operator", "a +// b\n  c", "a + c"},
		{"arithmetic", "(a + (b * c)) - (d - e)", "a + b * c - (d - e)"},
		{"a prefix takes a whole request", "-(a.b); (-a).b; ! ! c", "-a.b\n(-a).b\n!(!c)"},
		{"a literal argument ends at a dot", `(f "a").b`, `f("a").b`},
		{"parts run on", "a 1 b 2 .c true d self", "a(1) b(2).c(true) d(self)"},
		{"continued lines", "a 1\n    b 2\n      c 3\nd", "a(1) b(2) c(3)\nd"},
		{"unindented parts", "a 1\nb 2", "a(1)\nb(2)"},
		{"breaks inside brackets", "f(\na\n)", "f(a)"},
		{"nested brackets step back", "f(\n  g(\n    a\n  ),\n  b\n)", "f(g(a), b)"},
		{"a block on a continued line", "a 1\n    b {\n        c\n    }\n    d 2\ne", "a(1) b { c } d(2)\ne"},
		{"a continued heading", "method a(x)\n      b(y) {\n  x\n}", "method a(x) b(y) { x }"},
		{"a statement after the brace", "{ a\n  b }", "{\n  a\n  b\n}"},
		{"an operator after the brace's line", "{ a\n  && b }", "{ a && b }"},
		{"parameters on their own line", "{\n  x, y: T →\n  x\n}", "{ x, y: T → x }"},
		{"patterns", `{ 0, (a), true, >1 | "b" → }`, `{ 0, (a), true, >1 | "b" → }`},
		{"strings in holes", `"a{f "}" g { 1 }}b"`, `"a{f("\}") g { 1 }}b"`},
		{"escapes", `"\u0041\U01F600\_\l\u0007"; ‹\{›`, `"A😀\_\l\u0007"` + "\n" + `"\\\{"`},
		{"other line ends", "a\u2028b\rc", "a\nb\nc"},
		{
			"names of methods", "type T = interface { x:=(v); prefix- → T; +⟦U⟧(o) }",
			"type T = interface {\n  x:=(v)\n  prefix- → T\n  +⟦U⟧(o)\n}",
		},
	})
}

func TestReadingsOf2017(t *testing.T) {
	requireReadings(t, grace.Edition2017, []reading{
		{"no layout", " a 1\nb 2;\n   c", "a(1) b(2);\nc;"},
		{"type literals", "var x: type { f -> A; };", "var x: interface { f → A };"},
		{
			"a bare type literal", "type T[[U]] = { f -> U; }; def b = { f -> f };",
			"type T⟦U⟧ = interface { f → U };\ndef b = { f → f };",
		},
	})
}

func TestNumerals(t *testing.T) {
	for text, want := range map[string]float64{
		"007": 7, "2.5e-1": 0.25, "3e2": 300, "2x101": 5, "0xfF": 255, "36xz0": 1260, "16x1e2": 482,
	} {
		module, errors := parse(text, grace.Current)
		if module == nil {
			t.Fatal(errors)
		}
		if got := module.Body[0].(*grace.Number).Value; got != want {
			t.Errorf("%s is %v, not %v", text, got, want)
		}
	}
}

func TestMessages(t *testing.T) {
	for _, c := range []struct{ text, place, want string }{
		{"var x = 1", "1:7", "given its value with :="},
		{"def x := 1", "1:7", "given its value with ="},
		{"def x", "1:1", "needs a value"},
		{"def f(x) { x }", "1:6", "the word method"},
		{"x = 1", "1:3", "assignment is written :="},
		{"if (x := 1) then { }", "1:7", "not an expression"},
		{"a + b := 1", "1:1", "cannot assign to 'a + b'"},
		{"x++\ny", "1:4", "x := x + 1"},
		{"a(b and c)", "1:5", "&&"},
		{"for (i in s) { }", "1:8", "for (collection) do"},
		{"class a extends b { }", "1:9", "inherit"},
		{"def a = new B", "1:13", "no new"},
		{"if a then { }", "1:4", "if (condition) then"},
		{"method m: T { }", "1:9", "follows ->"},
		{"if (a) then\n{ }", "1:12", "on the line of the word"},
		{"f()", "1:3", "without parentheses"},
		{"print x", "1:7", "print(x)"},
		{"let x = 1", "1:5", "var or def in place of let"},
		{"metod f { }", "1:7", "did you mean"},
		{"if (a) { b }", "1:8", "then"},
		{"while { a } { b }", "1:13", "do"},
		{"if (a) then { } else if (b) then { }", "1:22", "elseif"},
		{"a < b && c", "1:7", "(a < b) && c"},
		{"method m\n", "1:1", "needs a body"},
		{"method +(a, b) { }", "1:8", "exactly one parameter"},
		{"method prefix-(a) { }", "1:8", "no parameters"},
		{"var type := 1", "1:5", "reserved word"},
		{"method m(int x) { }", "1:14", "name: Type"},
		{"type T = {\n  f(x: A) → B\n  g → C\n}", "1:10", "interface { … }"},
		{"import io", "1:8", `import "module" as name`},
		{"_a", "1:1", "begin with a letter"},
		{"f(_)", "1:3", "never used"},
		{"f 'a'", "1:3", "double quotes"},
		{`"a`, "1:1", "not closed"},
		{`"a{b"`, "1:1", "a { that is not closed"},
		{`"{}"`, "1:3", `\{`},
		{`"\q"`, "1:1", "unknown escape"},
		{`"\u12"`, "1:1", "4 hexadecimal digits"},
		{`"\uD800"`, "1:1", "not a Unicode character"},
		{"‹a", "1:1", "no › closes"},
		{"8x8", "1:1", "not a digit in radix 8"},
		{"37x1", "1:1", "from 2 to 36"},
		{"{\n\ta\n\tb\n}", "2:1", "tabs"},
		{"  a", "1:3", "first line"},
		{"a\n b", "2:2", "by one space"},
		{"{\na\nb\n}", "2:1", "indented more"},
		{"{\n    a\n  b\n}", "3:3", "like the lines before"},
		{"{\n    a\n  }", "3:3", "as much as line 1"},
		{"{ {\n  a\n} }", "3:3", "a line of its own"},
		{"a\n    + b\n  + c", "3:3", "less than the one before"},
		{"a +\nb", "1:4", "indent that line"},
		{"a(1)\n  var b", "2:3", "the indentation makes line 2 continue the one before"},
		{"method a {\n  b\nmethod c {\n  d\n}", "3:1", "close the { of line 1"},
		{"a {\n  b", "2:4", "the { of line 1"},
		{"a(b\nc", "1:4", "')'"},
		{"a\n}\nb", "2:1", "closes nothing"},
	} {
		t.Run(c.text, func(t *testing.T) {
			_, errors := parse(c.text, grace.Current)
			if len(errors) != 1 || placeOf(errors[0]) != c.place || !strings.Contains(errors[0].Message, c.want) {
				t.Errorf("wanted one error at %s that says %q, got %v", c.place, c.want, syntax.Map(errors, describe))
			}
		})
	}
}

func placeOf(d source.Diagnostic) string {
	return fmt.Sprintf("%d:%d", d.Span.Position().Line, d.Span.Position().Column)
}

func describe(d source.Diagnostic) string { return placeOf(d) + " " + d.Message }

func TestParsingResumesAtTheNextStatement(t *testing.T) {
	const text = `var a = 1
method m(x y) {
    f({
        d
        b c
    }, 2) g {
        e(
    }
}
type T = interface {
    f(
    g) → →
    h(x) → T
}
z z`
	_, errors := parse(text, grace.Current)
	want := []string{"1:7", "2:12", "5:11", "8:5", "12:10", "15:3"}
	if diff := cmp.Diff(want, syntax.Map(errors, placeOf)); diff != "" {
		t.Errorf("(-want +got):\n%s\n%v", diff, syntax.Map(errors, describe))
	}
}

func TestNesting(t *testing.T) {
	for _, pair := range [][2]string{
		{"(", ")"}, {"[ ", " ]"}, {"{", "}"}, {"- ", ""}, {`"{`, `}"`}, {"object {", "}"}, {"f⟦", "⟧"},
	} {
		nested := func(depth int) string {
			return strings.Repeat(pair[0], depth) + "x" + strings.Repeat(pair[1], depth)
		}
		if module, errors := parse(nested(1000), grace.Current); module == nil {
			t.Errorf("%s: %v", pair[0], errors)
		}
		_, errors := parse(nested(2*syntax.MaxNesting), grace.Current)
		if len(errors) != 1 || errors[0].Kind != source.LimitError {
			t.Errorf("%s is not bounded: %v", pair[0], errors)
		}
	}
}

func TestAnyTokensGiveATreeOrAnError(t *testing.T) {
	const tokens = `{ } { } ( ) [ ] [[ ]] ⟦ ⟧ " "{ }" ‹ → , ; . : := = + a b 1 _ \
		type method def var is interface outer`
	words := append(strings.Fields(tokens),
		" ", " ", "\n", "\n ", "\n  ", "\n    ", "\t")
	for seed := range uint64(600) {
		r := &trees{Rand: rand.New(rand.NewPCG(seed, 2))}
		chosen := syntax.Map(make([]int, r.IntN(14)), func(int) string { return pick(r, words...) })
		text := strings.Join(chosen, pick(r, "", " "))
		module, errors := parse(text, pick(r, grace.Current, grace.Edition2017))
		if (module == nil) != errors.HasErrors() {
			t.Errorf("%q gives %v and %v", text, module, errors)
		}
	}
}

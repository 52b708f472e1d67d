package derivation_test

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

func file(name, text string) sem.Source { return sem.Source{Name: name, Text: []byte(text)} }

// A showing is what the text of a trace must have, in order, and what it must not.
type showing struct {
	program     sem.Source
	view        spec.View
	want, wrong []string
}

func requireShowings(t *testing.T, showings map[string]showing) {
	t.Helper()
	for name, s := range showings {
		t.Run(name, func(t *testing.T) {
			got := text(t, s.program, sem.TraceOptions{View: s.view})
			requireInOrder(t, got, s.want...)
			for _, wrong := range s.wrong {
				if strings.Contains(got, wrong) {
					t.Errorf("%q is in\n%.5000s", wrong, got)
				}
			}
		})
	}
}

const (
	coolHeirs = `class A { f() : Int { 1 }; }; class B inherits A { f() : Int { 2 }; }; class C inherits B { };
`
	grooOverride = "class A:\n\tint a = f()\n\tint f():\n\t\treturn 1\nclass B extends A:\n\tint f():\n\t\treturn 2\n" +
		"class MainClass:\n\tint main():\n\t\treturn B().a\n"
)

func coolMain(body string) sem.Source {
	return cool(coolHeirs + "class Main inherits IO { main() : Object { " + body + " }; };")
}

func TestStepsShowWhatDecidesThem(t *testing.T) {
	requireShowings(t, map[string]showing{
		"dispatch": {
			program: coolMain("let a : A <- new C in a.f()"),
			want:    []string{"a ⇓ C#2", "implementation(C, f) = B.f, which C inherits", "a.f() ⇓ 2"},
		},
		"static dispatch": {program: coolMain("(new C)@A.f()"), want: []string{"implementation(A, f) = A.f\n", "⇓ 1"}},
		"case": {
			program: coolMain("case new C of o : Object => 0; b : B => if true then 1 else 2 fi; " +
				"i : Int => 3; a : A => 4; esac"),
			want:  []string{"closest(C; Object, B, Int, A) = 2, the branch b : B", "env b", "⇓ 1 [Case]"},
			wrong: []string{"branch a", "branch i", "branch o"},
		},
		"case on void": {
			program: coolMain("let a : A in case a of o : Object => 0; esac"),
			want:    []string{"✗ case on void"}, wrong: []string{"closest"},
		},
		"groo": {
			program: file("p.groo", grooOverride),
			want: []string{
				"3 │ │ │ │ │ │ int f(): … ↓ [MethodMember]", "6 │ │ │ │ │ │ int f(): … ↓ [MethodMember]",
				"┌ int a = f()", "sto(B#2.f) = the method B.f", "f() ⇓ 2",
				"[FieldMemberExt]", "B() ⇓ B#2 [ConstructExpr]",
			},
		},
		"grace": {
			program: file("p.grace", "class a { method f { 1 } }\nclass b { inherit a }\nb.f"),
			want:    []string{"f) = a.f, which b inherits", "b.f ⇓ 1"},
		},
		"match": {
			program: file("p.grace", "match (2) case { 1 -> 10 } case { 2 -> 20 } case { 3 -> 30 }"),
			want:    []string{"case 2 of 3 matches", "⇓ 20"}, wrong: []string{"case 1 of", "case 3 of", "case 4 of"},
		},
		"o": {
			program: example(t, "accounts.olang"),
			want:    []string{"method(Charging, deposit(INT)) = Charging.deposit(INT)"},
		},
	})
}

func TestStepsStateOnlyWhatIsTrue(t *testing.T) {
	requireShowings(t, map[string]showing{
		"failed test": {
			program: coolMain("if 1/0 = 0 then 1 else 2 fi"), want: []string{"fi ✗ [no rule]"},
			wrong: []string{"If-True", "If-False"},
		},
		"failed core test": {
			program: coolMain("while 1/0 = 0 loop 1 pool"), view: spec.View{Core: true},
			want: []string{"pool ✗ [no rule]"}, wrong: []string{"-True", "-False"},
		},
		"failed branch": {program: coolMain("if false then 1 else 1/0 fi"), want: []string{"fi ✗ [If-False]"}},
		"return from a test": {
			program: file("p.grace", "method m { if ({ return 1 }.apply) then { 2 } }\nm"),
			want:    []string{"⇓ return 1 [no rule]"}, wrong: []string{"If-True"},
		},
		"interpolation": {
			program: file("p.grace", "def x = 1\nprint \"a{x}b\""),
			want:    []string{`"a{x}" ⇓ "a1"`, `"a{x}b" ⇓ "a1b"`}, wrong: []string{`"a{x}b" ⇓ "a1" `, `}b" ⇓ "b"`},
		},
		"library": {
			program: coolMain("out_int(1)"),
			want:    []string{"output", "⋯ 1 step in the library", "└ out_int(1)"},
		},
		"library shown": {
			program: coolMain("out_int(1)"), view: spec.View{Library: true}, want: []string{"[Basic]"},
			wrong: []string{"in the library"},
		},
	})
}

func TestCollectionsShowTheirElements(t *testing.T) {
	grace := func(text string) sem.Source { return file("p.grace", text) }
	requireShowings(t, map[string]showing{
		"list": {
			program: grace("def xs = list [1, 2]\nxs.add 3\nxs.at 1 put 9\nxs.sort\nxs.removeFirst\nxs.addFirst 0"),
			want:    []string{"↦ [1, 2]", "↦ [1, 2, 3]", "↦ [9, 2, 3]", "↦ [2, 3, 9]", "↦ [3, 9]", "↦ [0, 3, 9]"},
		},
		"set": {program: grace("def s = set [1]\ns.add 2\ns.remove 1"), want: []string{"↦ [1]", "↦ [1, 2]", "↦ [2]"}},
		"dictionary": {
			program: grace("def d = dictionary.empty\nd.at \"a\" put 1\nd.at \"a\" put 2\nd.removeKey \"a\""),
			want:    []string{"↦ []", `↦ ["a": 1]`, `↦ ["a": 2]`, "↦ []"},
		},
		"long": {
			program: grace("def xs = list(1..40)\nxs.at 20 put 0"),
			want:    []string{"[1, 2, ", "… 28 more]", "[… 13 more, 14, ", "19, 0, 21", "25, … 15 more]"},
		},
	})
}

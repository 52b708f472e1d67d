package show_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
)

func stanford(t *testing.T, stage sem.Stage, text string, want sem.Status) string {
	t.Helper()
	var dump strings.Builder
	outcome, err := sem.Show(&dump, stage, sem.Stanford, []sem.Source{{Name: "p.cl", Text: []byte(text)}},
		sem.Options{})
	if err != nil || outcome.Status != want {
		t.Fatalf("wanted %s, got %+v, %v", want, outcome, err)
	}
	return dump.String()
}

func TestStanfordTokens(t *testing.T) {
	for name, test := range map[string]struct{ text, want string }{
		"words": {
			"cLaSs tRUE True x_1 007", "#1 CLASS|#1 BOOL_CONST true|#1 TYPEID True|#1 OBJECTID x_1|#1 INT_CONST 007",
		},
		"symbols":           {"<-\n<= => <\n@", "#1 ASSIGN|#2 LE|#2 DARROW|#2 '<'|#3 '@'"},
		"escapes":           {"\"\\q\\\"\\\\\t\ré\\\n\"", `#2 STR_CONST "q\"\\\t\015\303\251\n"`},
		"strays":            {"\\é_", `#1 ERROR "\\"|#1 ERROR "\303"|#1 ERROR "\251"|#1 ERROR "_"`},
		"unterminated":      {"\"a\nb", `#2 ERROR "Unterminated string constant"|#2 OBJECTID b`},
		"NUL, then newline": {"\"ab\x00\nb", `#1 ERROR "String contains null character."|#2 OBJECTID b`},
		"escaped NUL":       {"\"\\\x00a\" b", `#1 ERROR "String contains escaped null character."|#1 OBJECTID b`},
		"too long": {
			`"` + strings.Repeat("a", 1025) + `" b`, `#1 ERROR "String constant too long"|#1 OBJECTID b`,
		},
		"end in string":       {`"a`, `#1 ERROR "EOF in string constant"`},
		"end after backslash": {`"a\`, `#1 ERROR "backslash at end of file"`},
		"too long, then end":  {`"` + strings.Repeat("a", 1026), `#1 ERROR "String constant too long"`},
		"too long, then newline": {
			`"` + strings.Repeat("a", 1026) + "\nb", `#1 ERROR "String constant too long"|#2 OBJECTID b`,
		},
		"too long, then escaped newline": {
			`"` + strings.Repeat("a", 1026) + "\\\na\" b", `#1 ERROR "String constant too long"|#2 OBJECTID b`,
		},
		"NUL, then escaped newline": {"\"\x00\\\na\" b", `#1 ERROR "String contains null character."|#2 OBJECTID b`},
		"comments":                  {"*) (* (* *)\n", `#1 ERROR "Unmatched *)"|#2 ERROR "EOF in comment"`},
		"control characters":        {"--" + strings.Repeat("\x01\x1b", 20) + "\na", "#2 OBJECTID a"},
		"saved on Windows":          {"\uFEFFa\r\n\"b\\\r\n\"\r\n", `#1 OBJECTID a|#3 STR_CONST "b\n"`},
	} {
		t.Run(name, func(t *testing.T) {
			status := sem.OK
			if strings.Contains(test.want, "ERROR") {
				status = sem.SyntaxError
			}
			want := "#name \"p.cl\"\n" + strings.ReplaceAll(test.want, "|", "\n") + "\n"
			if diff := cmp.Diff(want, stanford(t, sem.Tokens, test.text, status)); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

func TestStanfordTypedTree(t *testing.T) {
	const program = "\nclass Main {\n  on : Bool;\n  main() : Object {\n    copy() };\n};"
	const want = `#2
_program
  #2
  _class
    Main
    Object
    "p.cl"
    (
    #3
    _attr
      on
      Bool
      #0
      _no_expr
      : _no_type
    #4
    _method
      main
      Object
      #5
      _dispatch
        #5
        _object
          self
        : SELF_TYPE
        copy
        (
        )
      : SELF_TYPE
    )
`
	if diff := cmp.Diff(want, stanford(t, sem.Typed, program, sem.OK)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestStanfordExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"(a)\n@B\n.\nf(true)":          "#3 _static_dispatch #1 _object a B f ( #4 _bool 1 )",
		"not\n1\n<=\n~02":              "#1 _comp #3 _leq #2 _int 1 #4 _neg #4 _int 02",
		"let\na : A,\nb : B <- c in d": "#2 _let a A #0 _no_expr #3 _let b B #3 _object c #3 _object d",
		"case a of\nb : B => c; esac":  "#1 _typcase #1 _object a #2 _branch b B #2 _object c",
		"{ a <- \"\\\n\"; new A; }":    `#1 _block #1 _assign a #2 _string "\n" #2 _new A`,
		"if a then b else c fi":        "#1 _cond #1 _object a #1 _object b #1 _object c",
		"while false loop a * b pool":  "#1 _loop #1 _bool 0 #1 _mul #1 _object a #1 _object b",
	} {
		dump := stanford(t, sem.AST, "class A { f(p : P) : R { "+text+" }; };", sem.OK)
		got := strings.Join(strings.Fields(strings.ReplaceAll(dump, ": _no_type", "")), " ")
		const heading = `#1 _program #1 _class A Object "p.cl" ( #1 _method f #1 _formal p P R `
		if diff := cmp.Diff(heading+want+" )", got); diff != "" {
			t.Errorf("%q (-want +got):\n%s", text, diff)
		}
	}
}

func TestStanfordIndentationStopsGrowing(t *testing.T) {
	dump := stanford(t, sem.AST, "class A { a : A <- "+strings.Repeat("~", 60)+"1; };", sem.OK)
	if !strings.Contains(dump, "\n"+strings.Repeat(" ", 80)+"_int\n") {
		t.Errorf("_int is not at column 80 in\n%s", dump)
	}
}

func TestStanfordWritesNoTreeAfterAnError(t *testing.T) {
	dump := stanford(t, sem.AST, "class", sem.SyntaxError) + stanford(t, sem.Typed, "class A {};", sem.StaticError)
	if dump != "" {
		t.Errorf("got %q", dump)
	}
}

func TestStanfordIsOnlyForThreeStagesOfCool(t *testing.T) {
	for name, stage := range map[string]sem.Stage{"p.cl": sem.Core, "p.tard": sem.Tokens} {
		_, err := sem.Show(&strings.Builder{}, stage, sem.Stanford, []sem.Source{{Name: name}}, sem.Options{})
		if err == nil || !strings.Contains(err.Error(), "stanford") {
			t.Errorf("%s of %s: got %v", stage, name, err)
		}
	}
}

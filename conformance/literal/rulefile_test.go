package literal

import (
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

func coolProgram(body string) []sem.Source {
	text := "class Main inherits IO { x : Int <- 1; main() : Object { " + body + " }; };"
	return []sem.Source{{Name: "p.cl", Text: []byte(text)}}
}

func readRules(text string) (*Rules, error) {
	return ReadRules(sem.Source{Name: "my.rules", Text: []byte(text)}, "cool")
}

const rightToLeft = `cool/eval/Arith
op in {*, +, -, /}    so, S1, E |- e2 : Int(i2), S2
so, S2, E |- e1 : Int(i1), S3
---
so, S1, E |- e1 op e2 : Int(i1 op i2), S3
`

func TestReplacedRules(t *testing.T) {
	inUTF16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(rightToLeft)
	const order = "out_int(x + (x <- 5))"
	for _, c := range []struct {
		about, rules, body string
		status             sem.Status
		output, message    string
	}{
		{"the right operand first", rightToLeft, order, sem.OK, "10", ""},
		{"saved with CRLF and tabs", strings.NewReplacer("\n", "\r\n", "    ", "\t").Replace(rightToLeft),
			order, sem.OK, "10", ""},
		{"saved as UTF-16", inUTF16, order, sem.OK, "10", ""},
		{"named briefly", strings.Replace(rightToLeft, "cool/eval/Arith", "# a comment\n\neval/arith", 1),
			order, sem.OK, "10", ""},
		{"a dropped store drops its output",
			"cool/eval/Not\nso, S1, E |- e1 : Bool(b), S2\n---\nso, S1, E |- not e1 : Bool(!b), S1",
			`{ out_int(1); not { out_int(2); true; }; out_int(3); }`, sem.OK, "13", ""},
		{"an added rule comes before its rivals",
			"new cool/eval/Divide-Zero\nso, S1, E |- e2 : Int(0), S2\n---\nso, S1, E |- e1 / e2 : Int(0), S2",
			"{ out_int(7 / 0); out_int(7 / 2); }", sem.OK, "03", ""},
		{"a stronger typing rule",
			"cool/type/If\nO, M, C |- e1 : Bool   O, M, C |- e2 : T   O, M, C |- e3 : T\n---\n" +
				"O, M, C |- if e1 then e2 else e3 fi : T",
			`if true then 1 else "a" fi`, sem.StaticError, "",
			"the premise O, M, C |- e3 : T does not hold, since the phrase gives String"},
		{"an unsound typing rule",
			"cool/type/Assign\nO, M, C |- e : T\n---\nO, M, C |- x <- e : T",
			`{ out_int(x); x <- "a"; x + 1; }`, sem.RuntimeError, "1",
			"the rules are stuck here: the premise so, S₁, E ⊢ e₁ : Int(i₁), S₂"},
	} {
		rules, err := readRules(c.rules)
		if err != nil {
			t.Errorf("%s: %v", c.about, err)
			continue
		}
		outcome, err := rules.Eval(t.Context(), coolProgram(c.body), sem.Options{})
		if err != nil || outcome.Status != c.status || outcome.Stdout != c.output ||
			c.message != "" && !strings.HasPrefix(outcome.Diagnostics[0].Message, c.message) {
			t.Errorf("%s: got %+v and %v", c.about, outcome, err)
		}
	}
}

func TestRulesThatNeverEndReachALimit(t *testing.T) {
	for text, limits := range map[string]sem.Limits{
		"cool/eval/Not\nso, S, E |- not e : v, S'\n---\nso, S, E |- not e : v, S'":          {Steps: 1000},
		"cool/eval/Not\nso, S, E |- not not e : v, S'\n---\nso, S, E |- not e : v, S'":      {Steps: 2},
		"cool/eval/Not\nso, S, E |- not e : Bool(b), S'\n---\nso, S, E |- not e : void, S'": {Memory: 16 << 20},
		"cool/type/Not\nO, M, C |- not e : Bool\n---\nO, M, C |- not e : Int":               {Memory: 16 << 20},
	} {
		rules, err := readRules(text)
		if err != nil {
			t.Fatal(err)
		}
		outcome, err := rules.Eval(t.Context(), coolProgram("not true"), sem.Options{Limits: limits})
		if err != nil || outcome.Status != sem.Limit {
			t.Errorf("%s\ngives %+v and %v", text, outcome, err)
		}
	}
}

func TestFaultyFiles(t *testing.T) {
	const not, conclusion = "cool/eval/Not\n", "\n---\nso, S1, E |- not e1 : Bool(b), S2\n"
	for _, c := range []struct{ text, want string }{
		{"", "1:1: there is no rule here"},
		{"cool/eval/Knot" + conclusion, `1:1: there is no rule named "cool/eval/Knot"; did you mean cool/eval/Not`},
		{"Not" + conclusion, "1:1: 2 rules are named Not; choose cool/eval/Not or cool/type/Not"},
		{not + "x = x\n", "1:1: this rule has no line of dashes"},
		{not + "---\n", "2:1: this rule has no conclusion"},
		{conclusion, "2:1: a rule starts with its name"},
		{not + conclusion, "4:28: the metavariable b is unbound"},
		{not + "so, S3, E |- e1 : Bool(b), S2" + conclusion, "2:5: the metavariable S₃ is unbound"},
		{not + "so, S1, E |- e1 : Bool(b), S2    b is true" + conclusion,
			"2:36: is is neither a metavariable nor a word"},
		{not + "so, S1, E |- e1 : Bool(b), S2 b = b" + conclusion, "2:31: b does not fit here"},
		{not + "so, S1, E |- e1 : Bool(b)" + conclusion, "2:1: so, S1, E |- e1 : Bool(b) is not a whole premise"},
		{not + "l = newlok(S1)" + conclusion,
			"2:5: newlok is neither a metavariable nor a word of the notation; did you mean newloc?"},
		{not + "so, S1, E |- e_i : Bool(b), S2" + conclusion, "2:14: the i of eᵢ runs from 1 to n"},
		{not + strings.Repeat("(", 2000) + conclusion, "2:1: this is longer than"},
		{rightToLeft + rightToLeft, "6:1: cool/eval/Arith is given twice"},
		{"new cool/eval/Not" + conclusion, "1:1: cool/eval/Not is not new"},
		{"new Knot" + conclusion, "1:1: a new rule needs a full name"},
		{"cool/type/Main\n---\nM |- program defines main()", "1:1: cool/type/Main cannot be replaced"},
		{"grace/eval/Return" + conclusion, "1:1: --literal cannot run the evaluation rules of grace"},
	} {
		_, err := readRules(c.text)
		if _, ok := errors.AsType[*RuleError](err); !ok || !strings.HasPrefix(err.Error(), "my.rules:"+c.want) {
			t.Errorf("%.80q: got %v, want %s", c.text, err, c.want)
		}
	}
}

func sourcesOf(language string) (all string) {
	for _, rule := range spec.Rules() {
		if rule.Language() == language {
			all += rule.Source() + "\n"
		}
	}
	return all
}

func TestPrintedRulesReadBack(t *testing.T) {
	for name, definition := range definitions() {
		if definition.Load == nil {
			continue
		}
		rules, err := ReadRules(sem.Source{Name: "all.rules", Text: []byte(sourcesOf(name))}, name)
		want := len(runRules(definition, spec.Typing)) + len(runRules(definition, spec.Evaluation))
		if err != nil || len(rules.replacements) != want {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// FuzzRules reads any text as a file of rules, and runs a program by what it accepts.
func FuzzRules(f *testing.F) {
	f.Add(rightToLeft)
	for rule := range strings.SplitSeq(sourcesOf("cool"), "\n\n") {
		f.Add(rule)
	}
	program := coolProgram(`let s : String, o : Object <- new SELF_TYPE in {
		while not x = 3 loop x <- x + 1 pool;
		case o of m : Main => m@IO.out_int(~x); o : Object => isvoid o; esac;
		if x < 2 then s.concat("a").substr(0, 1) else copy().type_name() fi;
	}`)
	f.Fuzz(func(t *testing.T, text string) {
		rules, err := readRules(text)
		if err != nil || rules.suit("cool", "") != nil {
			return
		}
		limits := sem.Limits{Steps: 100, Memory: 8 << 20, Timeout: 5 * time.Second}
		outcome, err := rules.Eval(t.Context(), program, sem.Options{Limits: limits, Stdout: io.Discard})
		if err != nil || outcome.Status == sem.InternalError {
			t.Errorf("got %+v and %v", outcome, err)
		}
	})
}

package o_test

import (
	"slices"
	"testing"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/syntax/syntaxtest"
	"github.com/sem-lang/sem/types"
	"github.com/sem-lang/sem/types/o"
)

var parser = syntaxtest.Parser[*ast.Program](ast.Parse)

func diagnose(t *testing.T, text string) source.Diagnostics {
	_, diagnostics := o.Check(parser.MustParse(t, text), types.Watchers{})
	return diagnostics
}

const family = "USING [ CLASS A() INIT ERROR CLASS B() SUBCLASSOF A INIT ERROR\n"

func TestMessages(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{
			Name: "near spellings",
			Text: "USING [ CLASS Cell() FIELDS INT value INIT ERROR [ METHOD clear() ERROR ] PROCEDURE print() " +
				"ERROR ] DO { OBJ Cell cell\n" +
				"OBJ Cel c\nPRINTI cell.valeu\nCALL cell.claer()\nCALL pirnt()\nCALL cel.clear() }",
			Want: []string{
				"2:5: there is no class named Cel; did you mean Cell?",
				"3:13: Cell has no field named valeu; did you mean value?",
				"4:11: Cell has no method named claer; did you mean clear?",
				"5:6: there is no procedure named pirnt; did you mean print?",
				"6:6: there is no variable named cel; did you mean cell?",
			},
		},
		{
			Name: "members without this",
			Text: "USING [ CLASS A() FIELDS INT n INIT\nn := 1 [ METHOD m()\nCALL m() ] ] DO ERROR",
			Want: []string{
				"2:1: there is no variable named n; the field is reached only through an object, as in this.n",
				"3:6: there is no procedure named m; the method is reached only through an object, as in this.m(…)",
			},
		},
		{
			Name: "an ambiguous call lists the matching set, and an unfit one every overload",
			Text: family + "PROCEDURE p(OBJ A x, OBJ B y) ERROR PROCEDURE p(OBJ B x, OBJ A y) ERROR PROCEDURE p(INT " +
				"n) ERROR ] DO {\nCALL p(B(), B())\nCALL p(A()) }",
			Want: []string{
				"3:6: the call p(OBJ B, OBJ B) is ambiguous: " +
					"none of p(OBJ A, OBJ B) and p(OBJ B, OBJ A) is the most specific",
				"4:6: the call p(OBJ A) does not fit p(OBJ A, OBJ B), p(OBJ B, OBJ A) or p(INT)",
			},
		},
		{
			Name: "calls with and without a result",
			Text: "USING [ PROCEDURE p() ERROR PROCEDURE f() RETURNS INT r ERROR ] DO {\nPRINTI -(p())\nCALL f() }",
			Want: []string{
				"2:9: this call gives no value, so it can only stand after CALL",
				"3:6: CALL takes only a call without a result, but this gives INT",
			},
		},
		{
			Name: "an override that widens its result",
			Text: family + "CLASS C() INIT ERROR [ METHOD m() RETURNS OBJ B r ERROR ] CLASS D() SUBCLASSOF C INIT " +
				"ERROR [\nMETHOD m() RETURNS OBJ A r ERROR ] ] DO ERROR",
			Want: []string{"3:8: m() overrides a method of C that returns OBJ B, but OBJ A is not a subtype of that"},
		},
	}, diagnose)
}

func TestOneMistakeMakesOneMessage(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{
			Name: "an unknown class",
			Text: family + "PROCEDURE p(OBJ A x) ERROR PROCEDURE p(INT n) ERROR ] DO {\n" +
				"OBJ Nope x x := 1 CALL x.m() CALL p(x) PRINTI x.f + x }",
			Want: []string{"3:5: there is no class named Nope"},
		},
		{
			Name: "an unknown class in an overload",
			Text: family + "PROCEDURE p(OBJ Nope x) RETURNS INT r ERROR PROCEDURE p(OBJ A x) ERROR ] " +
				"DO { CALL p(A()) PRINTI p(A()) }",
			Want: []string{"2:17: there is no class named Nope"},
		},
		{
			Name: "an unknown superclass",
			Text: family + "CLASS C() SUBCLASSOF Nope INIT { OBJ A a a := this this.f := this.g() CALL this.m(1) " +
				"} [ METHOD m() ERROR ] ] DO ERROR",
			Want: []string{"2:22: there is no class named Nope"},
		},
		{
			Name: "a cycle, whose bodies are still checked",
			Text: "USING [ CLASS A() SUBCLASSOF B INIT\nPRINTI this CLASS B() SUBCLASSOF A INIT ERROR ] DO ERROR",
			Want: []string{
				"1:30: A inherits from itself: A → B → A", "2:8: the operand of PRINTI must be INT, not OBJ A",
			},
		},
	}, diagnose)
}

// conclusions records the rule and the type of each step that has a type, premises first.
type conclusions []string

func (*conclusions) Begin(spec.Goal) {}
func (*conclusions) Note(spec.Note)  {}

func (c *conclusions) End(step spec.Conclusion) {
	if step.Result != nil {
		*c = append(*c, step.Rule.ShortName()+" "+step.Result.String())
	}
}

func TestDerivationsHaveTheShapeOfTheThesis(t *testing.T) {
	const classes = "USING [ CLASS A(INT n) INIT ERROR [ METHOD m(INT n) ERROR METHOD m() ERROR ] ] DO { OBJ A a INT n "
	for command, want := range map[string]conclusions{
		"a := A(1)": {
			"FAC3 Just INT", "TERM1 Just INT", "EXPR1 Just INT",
			"CALL3 Just OBJ A", "FAC2 Just OBJ A", "TERM1 Just OBJ A", "EXPR1 Just OBJ A",
		},
		"CALL a.m(n)": {"CALL1 Just INT", "FAC1 Just INT", "TERM1 Just INT", "EXPR1 Just INT", "CALL4 Nothing"},
		"CALL a.m()":  {"CALL4 Nothing"},
		"n := -1":     {"FAC3 Just INT", "TERM1 Just INT", "EXPR2 Just INT"},
	} {
		var got conclusions
		o.Check(parser.MustParse(t, classes+command+"}"), types.Watchers{Observer: &got})
		if !slices.Equal(got, want) {
			t.Errorf("%s is derived by %q, not %q", command, got, want)
		}
	}
}

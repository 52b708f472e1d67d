package o_test

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/syntax/syntaxtest"
)

var parser = syntaxtest.Parser[*o.Program](o.Parse)

func diagnose(_ *testing.T, text string) source.Diagnostics { return parser.Diagnose(text) }

func mistake(text string, want ...string) syntaxtest.Mistake {
	return syntaxtest.Mistake{Name: text, Text: text, Want: want}
}

func TestSyntaxErrors(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		mistake("", "1:1: the file is empty: it holds no program text"),
		mistake("PRINTI 1", "1:1: expected 'USING' or 'DO', but found 'PRINTI'"),
		mistake("DO { PRINTI 1", "1:14: expected '}' or a command, but found the end of the file"),
		mistake("DO PRINTI 1 PRINTI 2",
			"1:13: expected '+', '-', '*' or '/', but found 'PRINTI'; "+
				"the main program is one command, so put braces around several"),
		mistake("DO { }", "1:6: expected a command, but found '}'; a block holds at least one command"),
		mistake("DO { PRINTI 1; }", "1:14: O has no semicolons: one command simply follows another"),
		mistake(`DO PRINTS "a`, "1:11: this string is not closed before the end of the file"),
		mistake(`DO PRINTLN "a"`, "1:4: expected a command, but found 'PRINTLN'; did you mean PRINTLNS?"),
		mistake(`DO PRINTI "a"`,
			`1:11: expected an expression, but found '"a"'; a string is printed with PRINTS or PRINTLNS`),
		mistake("DO x = 1", "1:6: expected ':=', but found '='; assignment is written :="),
		mistake("DO f(1)", "1:5: expected ':=', but found '('; a call that stands as a command begins with CALL"),
		mistake("DO if x", "1:7: expected ':=', but found 'x'; keywords are written in capitals"),
		mistake("DO { INT x1 }", "1:11: expected '}' or a command, but found '1'; a name consists of letters only"),
		mistake("DO { INT x := 1 }",
			"1:12: expected '}' or a command, but found ':='; "+
				"a declaration takes no initial value, so assign in a command of its own"),
		mistake("DO OBJ box b",
			"1:8: expected a class name, but found 'box'; a class name starts with a capital letter"),
		mistake("DO PRINTI 2 * -3",
			"1:15: expected an operand, but found '-'; "+
				"a sign can only begin an expression, so put the signed operand in parentheses"),
		mistake("DO IF x <= 1 THEN ERROR",
			"1:10: expected an expression, but found '='; "+
				"the only relations are =, < and >, so use NOT for the others"),
		mistake("DO IF (x + 1 < 2) THEN ERROR",
			"1:14: expected ')', but found '<'; a condition is one comparison, with no parentheses around it"),
		mistake("DO IF x = 1 DO ERROR", "1:13: expected 'THEN', but found 'DO'"),
		mistake("DO { IF 1 = 1 THEN ERROR ELSE ERROR }",
			"1:26: expected '}' or a command, but found 'ELSE'; O has no ELSE: add a second IF with NOT"),
		mistake("DO { x := a.b.c }",
			"1:14: expected '}' or a command, but found '.'; only a variable can stand before a dot"),
	}, diagnose)
}

func TestRecovery(t *testing.T) {
	syntaxtest.CheckMistakes(t, []syntaxtest.Mistake{
		{
			Name: "resumes at each command, method, procedure and the main program",
			Text: "USING [\nCLASS A() INIT {\nx := *\nREAD 1\n} [\nMETHOD m( ERROR\nMETHOD n() ERROR\n]\n" +
				"PROCEDURE p() USING [\nPROCEDURE q() { {\nCALL 1\nERROR } }\n] {\nPRINTS 2\n}\n] DO {\nINT\n}",
			Want: []string{
				"3:6: expected an expression, but found '*'",
				"4:6: expected a name, but found '1'",
				"6:11: expected ')', 'INT' or 'OBJ', but found 'ERROR'",
				"11:6: expected a name, but found '1'",
				"14:8: expected a string, but found '2'",
				"18:1: expected a name, but found '}'",
			},
		},
		{
			Name: "a missing brace is one error",
			Text: "USING [\nPROCEDURE p() {\nERROR\nPROCEDURE q() {\nERROR\n}\n] DO ERROR",
			Want: []string{"4:1: expected '}' or a command, but found 'PROCEDURE'"},
		},
		{
			Name: "a missing opening brace is one error",
			Text: "USING [\nPROCEDURE p()\nERROR\nIF 1 = 1 THEN {\nERROR\n}\nERROR\n}\n] DO ERROR",
			Want: []string{"4:1: expected ']' or 'PROCEDURE', but found 'IF'"},
		},
		{
			Name: "a spare brace is one error",
			Text: "USING [\nPROCEDURE p() {\nERROR }\nERROR\n}\n] DO ERROR",
			Want: []string{"4:1: expected ']' or 'PROCEDURE', but found 'ERROR'"},
		},
		{
			Name: "an unclosed list of methods is one error",
			Text: "USING [\nCLASS A() INIT ERROR [\nMETHOD m() ERROR\nCLASS B() INIT ERROR\n" +
				"PROCEDURE p() ERROR\n] DO {\nERROR\n}",
			Want: []string{"4:1: expected ']' or 'METHOD', but found 'CLASS'"},
		},
		{
			Name: "methods without their brackets are one error",
			Text: "USING [\nCLASS A() INIT ERROR\nMETHOD m() {\nERROR\n}\nMETHOD n() {\nERROR\n}\n] DO ERROR",
			Want: []string{"3:1: expected '[', ']', 'CLASS' or 'PROCEDURE', but found 'METHOD'"},
		},
	}, diagnose)
}

func TestNesting(t *testing.T) {
	parser.CheckNesting(t,
		syntaxtest.Nest{Before: "DO PRINTI ", Open: "f(1,", Middle: "1", Close: ")"},
		syntaxtest.Nest{Before: "DO PRINTI ", Open: "1+", Middle: "1"},
		syntaxtest.Nest{Before: "DO ", Open: "{", Middle: "ERROR", Close: "}"},
		syntaxtest.Nest{Before: "DO ", Open: "IF 1=1 THEN ", Middle: "ERROR", Close: " "},
		syntaxtest.Nest{Before: "DO IF ", Open: "NOT ", Middle: "1=1", Close: " ", After: "THEN ERROR"},
		syntaxtest.Nest{
			Before: "USING [", Open: "PROCEDURE p() USING [", Middle: "PROCEDURE p() ERROR",
			Close: "] ERROR", After: "] DO ERROR",
		},
	)
}

func TestCommandsInARowDoNotNest(t *testing.T) {
	const count = syntax.MaxNesting + 1
	program := parser.MustParse(t, "DO {"+strings.Repeat("IF 1=1 THEN {ERROR}", count)+"}")
	if got := len(program.Main.(*o.Block).Body); got != count {
		t.Errorf("the block has %d commands, not %d", got, count)
	}
}

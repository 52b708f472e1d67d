package reduce

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/gen/cool"
	"github.com/sem-lang/sem/conformance/internal/gen/grace"
	"github.com/sem-lang/sem/spec"
)

// A textualBug shows in any text that holds some characters. It admits the texts on which the checks end as at first.
type textualBug struct {
	language string
	trigger  string
	verdict  string
	witness  string
	runs     int
}

func (b *textualBug) verdictOn(text string) string {
	outcome, err := sem.Check([]sem.Source{{Text: []byte(text)}}, sem.Options{Language: b.language})
	if err != nil || len(outcome.Diagnostics) == 0 {
		return fmt.Sprint(err)
	}
	return outcome.Diagnostics[0].Message
}

func (b *textualBug) Admits(text string) bool       { return b.verdictOn(text) == b.verdict }
func (b *textualBug) Watch(func(int) spec.Observer) {}
func (b *textualBug) Exhausted() bool               { return b.runs >= 400 }

func (b *textualBug) Shows(text string) bool {
	b.runs++
	shows := strings.Contains(text, b.trigger)
	if shows {
		b.witness = text
	}
	return shows
}

const coolProgram = `-- a program
class A inherits IO {
  n : Int <- 1 + 2; (* the first *)
  twice(a : Int, b : Int) : Int { {
    out_string("twice");
    if a < b then a + %s else b * 2 fi;
  } };
};
class Main inherits A {
  main() : Object { let x : Int <- twice(3, 4) in
    while x < 10 loop { x <- x + 1; out_int(x); } pool };
};
`

const graceProgram = `// a program
def limit = 3
method count(n) {
  var i := 0
  while { i < n } do {
    i := i + 1 %s
    print(i)
  }
}
count(limit)
`

func TestABugInSpellingReduces(t *testing.T) {
	for name, test := range map[string]struct {
		language                 *gen.Language
		program, phrase, trigger string
		atMost                   int // bytes
	}{
		"a nested comment":   {&cool.Language, coolProgram, "(* a (* b *) c *) 1", "(* b *)", 65},
		"a keyword's case":   {&cool.Language, coolProgram, "(lEt y : Int in y)", "lEt", 90},
		"an escape":          {&cool.Language, coolProgram, `"abc\qdef".length()`, `\q`, 80},
		"no white space":     {&cool.Language, coolProgram, "1*2", "1*2", 70},
		"a lexical error":    {&cool.Language, coolProgram, "1 ! ", "!", 10},
		"a syntax error":     {&cool.Language, coolProgram, "twice(1, 2, )", ", )", 60},
		"a comment's ending": {&grace.Language, graceProgram, `// ends with \`, `\`, 10},
	} {
		t.Run(name, func(t *testing.T) {
			text := fmt.Sprintf(test.program, test.phrase)
			bug := &textualBug{language: test.language.Name, trigger: test.trigger, witness: text}
			bug.verdict = bug.verdictOn(text)
			Reduce(text, test.language, bug)
			t.Logf("%d runs:\n%s", bug.runs, bug.witness)
			if len(bug.witness) > test.atMost || !bug.Admits(bug.witness) {
				t.Errorf("wanted a fit witness of at most %d bytes, got %d", test.atMost, len(bug.witness))
			}
		})
	}
}

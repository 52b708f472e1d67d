package conformance

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

func TestSurvey(t *testing.T) {
	inFolder(t, tree{
		"s/sums/a.cl": coolMain("out_int(1 + 2)"), "s/sums/a.out": "3",
		"s/sums/b.cl": coolMain("out_int(2)"), "s/sums/b.out": "2",
		"s/=signs/c.cl": coolMain("out_int(~1)"), "s/=signs/c.out": "-1",
	})
	broken := InProcess(func(context.Context, []sem.Source, sem.Options) (*sem.Outcome, error) {
		return nil, errors.New("it is not built")
	})
	survey, err := Runner{}.Survey(t.Context(), []Entrant{
		{"ada", InProcess(sem.Eval)}, {"=1+1", misreading("+", "-")}, {"<b>", broken},
	}, load(t, "s"))
	if err != nil || !survey.Failed() {
		t.Fatal(survey, err)
	}
	written := func(format spec.Format) string {
		var text strings.Builder
		if err := survey.Write(&text, format); err != nil {
			t.Fatal(err)
		}
		return text.String()
	}
	requireEqual(t, `passed  all  =signs  sums
out of  3    1       2
ada     3    1       2
=1+1    2    1       1
<b>     0    0       0

NOT RUN <b>: it is not built
SPLIT s/sums/a.cl: pass for ada; fail for =1+1
3 implementations, split on 1 of 3 cases
`, written(spec.Text))
	requireEqual(t, `implementation,all (of 3),'=signs (of 1),sums (of 2),s/sums/a.cl,error
ada,3,1,2,pass,
'=1+1,2,1,1,fail,
<b>,0,0,0,,it is not built
`, written(CSV))
	page := written(spec.HTML)
	if strings.Contains(page, "<b>") || !strings.Contains(page, `<td class="fail">1/2</td>`) {
		t.Error(page)
	}
}

func TestParseEntrants(t *testing.T) {
	entrants, err := ParseEntrants("\uFEFF# a class\r\nada l: C:\\run {} # x\r\n\r\n", Command{Phases: true})
	if err != nil {
		t.Fatal(err)
	}
	requireEqual(t, []Entrant{{"ada l", Command{Line: `C:\run {} # x`, Phases: true}}}, entrants)
	for text, complaint := range map[string]string{
		"a: x {}\n./run {}": "line 2: write NAME: COMMAND", "a: x {}\na: y {}": "already",
		"# none": "no implementation",
	} {
		_, err := ParseEntrants(text, Command{})
		requireError(t, err, complaint)
	}
}

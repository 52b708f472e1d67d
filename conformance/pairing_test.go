package conformance

import (
	"context"
	"strings"
	"testing"

	"github.com/sem-lang/sem/internal/saved"
	"github.com/sem-lang/sem/syntax"
)

func TestCasesPassHoweverTheyAreSaved(t *testing.T) {
	clean := tree{
		"FLAGS":   "--edition 0.8.2\n--seed 3\n",
		"a.grace": "import \"m\" as m\nprint(m.x)\nprint(2)\n", "a.out": "café\n2\n",
		"m.grace": "method x { \"café\" }\n",
		"b.cl":    coolMain("out_int(in_int() + 1)"), "b.in": "41\n", "b.out": "42\n",
		"c.cl": coolMain("1 + true"), "c.fails": "Static 2\n",
		"d.cl": coolMain("6 * 7"), "d.result": "42\n",
		"e.cl": coolMain("6 * 9"), "e.result": "42\n",
		"f.grace": "print(1)\nprint(2)\n", "f.output": "1\n2\n",
	}
	for way, save := range saved.Ways {
		t.Run(way, func(t *testing.T) {
			files := tree{}
			for name, text := range clean {
				files[name] = save(text)
			}
			inFolder(t, files)
			programs, err := LoadPrograms("", ".")
			if err != nil {
				t.Fatal(err)
			}
			requireEqual(t, "--edition 0.8.2\n--seed 3\n", programs[0].flags())
			known, err := ParseKnownFailures(save("# café\ne\nnone\n"))
			if err != nil {
				t.Fatal(err)
			}
			report, err := Runner{Known: known}.Conform(t.Context(), programs)
			requireEqual(t, map[string]Verdict{
				"a.grace": Pass, "b.cl": Pass, "c.cl": Pass, "d.cl": Pass, "e.cl": KnownFailure, "f.grace": Pass,
			}, verdictsOf(t, report, err))
		})
	}
}

func TestAnOutputThatIsNotTextStillPasses(t *testing.T) {
	inFolder(t, tree{"a.cl": coolMain(`out_string("é".substr(0, 1))`), "a.out": "\xC3"})
	report, err := Runner{}.Conform(t.Context(), load(t, "."))
	requireEqual(t, map[string]Verdict{"a.cl": Pass}, verdictsOf(t, report, err))
}

func TestLooseNamesArePairedOrWarnedOf(t *testing.T) {
	for _, test := range []struct {
		files          string
		paired, strays []string
	}{
		{"T.CL T.OUT", []string{"T.OUT"}, nil},
		{"Test.cl test.out", []string{"test.out"}, nil},
		{"t.cl t.cl.out", []string{"t.cl.out"}, nil},
		{"t.cl t.out.txt notes.txt Makefile.in t.out.old", []string{"t.out.txt"}, nil},
		{"t.cl t.tard t.cl.out t.tard.out", []string{"t.cl.out", "t.tard.out"}, nil},
		{"t.cl t.tard t.out", []string{"t.out", "t.out"}, nil},
		{"t.cl t.out t.cl.out", []string{"t.out"}, []string{"t.cl.out is not used: t.cl also has t.out"}},
		{"t.cl t.tard t.out.txt", nil, []string{"t.out.txt is not used: it could belong to t.cl or to t.tard"}},
		{"t.cl u.fails", nil, []string{"u.fails is not used: there is no program named u beside it"}},
		{"t.cl t.expected", nil, []string{"t.expected is not used: an expected output is named t.out"}},
		{"FLAGS.txt", nil, []string{"FLAGS.txt is not used: only a file named FLAGS gives flags"}},
		{"t.cl t.cl.out t.out.txt", nil, []string{
			"t.cl.out is not used: t.cl also has t.out.txt", "t.out.txt is not used: t.cl also has t.cl.out",
		}},
	} {
		t.Run(test.files, func(t *testing.T) {
			files := tree{}
			for name := range strings.FieldsSeq(test.files) {
				files[name] = name
			}
			inFolder(t, files)
			paired := syntax.Map(load(t, "."), func(c *Case) string { return *c.Output })
			requireEqual(t, strings.Join(test.paired, " "), strings.Join(paired, " "))
			requireEqual(t, test.strays, Strays("."))
		})
	}
}

func TestUpdateKeepsALooseName(t *testing.T) {
	program := coolMain("out_int(1)")
	inFolder(t, tree{"t.cl": program, "t.cl.out": "2"})
	report, err := Runner{}.Update(t.Context(), load(t, "t.cl"))
	requireEqual(t, map[string]Verdict{"t.cl": Updated}, verdictsOf(t, report, err))
	requireEqual(t, tree{"t.cl": program, "t.cl.out": "1", "t.cl.out.old": "2"}, filesIn(t, "."))
}

func TestAnInterruptedUpdateSaysWhatItWrote(t *testing.T) {
	inFolder(t, tree{"a.cl": coolMain("out_int(1)"), "b.cl": coolMain("out_int(2)")})
	programs, err := LoadPrograms("", ".")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	report, err := Runner{Jobs: 1, Progress: func(_ string, done, _ int) {
		if done == 1 {
			cancel()
		}
	}}.Update(ctx, programs)
	requireError(t, err, context.Canceled.Error())
	requireEqual(t, "wrote a.out", report.Results[0].Reason)
	requireEqual(t, 3, len(filesIn(t, ".")))
}

func TestKnownFailuresWithBackslashes(t *testing.T) {
	for pattern, name := range map[string]string{
		`cool\new`: "cool/new/x.cl", `.\cool\x.cl`: "cool/x.cl", `cool\*`: "cool/x.cl", `cool\`: "cool/x.cl",
		`a\[1]`: "a[1].cl",
	} {
		known, err := ParseKnownFailures(pattern)
		if err != nil || !known.Has(name) || known.Has("tard/y.tard") {
			t.Errorf("%s should match only %s (error: %v)", pattern, name, err)
		}
	}
}

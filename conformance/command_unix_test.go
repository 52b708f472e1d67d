//go:build unix

// The commands of these tests are for /bin/sh.

package conformance

import (
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/sem-lang/sem"
)

func TestCommandIsGivenAnyPathAsOneWord(t *testing.T) {
	c := caseExpecting(Expectation{})
	c.Program.Name = "-a b'\"$(echo c)`echo d`;*\n{}.cl"
	for _, line := range []string{
		`cat {}`, `cat "{}"`, `cat '{}'`, `cp {} {.}.s && cat {.}.s`, `cat "{.}.cl"`, `cat '{.}.cl'`, `cat ./{}`,
		`sh -c 'cat {}'`, `sh -c "cat {}"`, `sh -ec "cat \"{.}.cl\""`, `sh -c "cat '{}'"`, `sh -c 'cat "{.}.cl"'`,
		`sh -c "sh -c 'cat {}'"`, `eval "cat {}"`, `sh -c 'cat "$1"' eval "{}"`,
		`printf %s "$(cat {})"`, "printf %s \"`cat {}`\"",
		`echo "it's" >/dev/null; cat {}`, `echo \" >/dev/null; cat {}`,
		`printf '#!/bin/sh\nprintf text' >{.} && chmod +x {.} && ./{.}`,
	} {
		if got := runCommand(t, Command{Line: line}, c); got != (Behaviour{Status: sem.OK, Output: "text"}) {
			t.Errorf("%s: got %+v", line, got)
		}
	}
}

func TestEachCommandOfAPipelineMayHaveARelativePath(t *testing.T) {
	inFolder(t, tree{"first.sh": `cat "$1"`, "second.sh": "tr t T"})
	got := runCommand(t, Command{Line: "sh first.sh {} | sh second.sh"}, caseExpecting(Expectation{}))
	requireEqual(t, "TexT", got.Output)
}

func TestCommandRunsInAScratchFolderWithItsFiles(t *testing.T) {
	files := tree{
		"s/a.grace": `import "../lib/m" as m`, "s/a.out": "", "s/a.in": "input\n", "s/helper.grace": "",
		"s/b.grace": "", "s/b.out": "",
		"lib/m.grace": "// m\n", "run.sh": "ls; cat ../lib/m.grace -; touch litter",
	}
	inFolder(t, files)
	scratch := t.TempDir()
	t.Setenv("TMPDIR", scratch)
	got := runCommand(t, Command{Line: "sh run.sh {}"}, load(t, "s")[0])
	requireEqual(t, "a.grace\nhelper.grace\n// m\ninput\n", got.Output)
	requireEqual(t, files, filesIn(t, "."))
	requireEqual(t, tree{}, filesIn(t, scratch))
}

func TestCommandOutputIsInterpreted(t *testing.T) {
	patterns := func(text string) []*regexp.Regexp { return []*regexp.Regexp{regexp.MustCompile(text)} }
	prints, stops := Expectation{Output: new("a\nb")}, Expectation{Output: new("a\nb"), Phase: Runtime, Line: 7}
	answers, refused := Expectation{Output: new("a"), Result: new("5")}, Expectation{Phase: Static}
	for _, test := range []struct {
		Command
		Expectation
		want Symptom
	}{
		{Command{Line: `printf 'SPIM 6\na\nbdone\n'`, Banners: patterns(`^SPIM|done$`)}, prints, ""},
		{Command{Line: `printf 'a\nbx.cl:7: void.\nbye\n'`, Errors: patterns(`void`)}, stops, ""},
		{Command{Line: `printf 'a\nx.cl:7: void.\n'`, Errors: patterns(`void`)}, stops, FalseError},
		{Command{Line: `printf 'a\nb'; echo oops >&2`, Errors: patterns(`^oops$`)}, prints, FalseError},
		{Command{Line: `printf 'a\nb'; echo oops >&2`}, stops, MissedError},
		{Command{Line: `printf 'a\nb'; exit 4`}, stops, ""},
		{Command{Line: `printf 'a\nb'; exit 4`, Phases: true}, stops, WrongError},
		{Command{Line: `printf 'a\nb'; printf 'x:1:2: warning: w\nx:7:1: e' >&2; exit 1`, Phases: true}, stops, ""},
		{Command{Line: `printf 'a\nb'; echo x:8: e >&2; exit 1`, Phases: true}, stops, WrongError},
		{Command{Line: `printf 'a\n5\n'`, PrintsResult: true}, answers, ""},
		{Command{Line: `printf 'a\n6\n'`, PrintsResult: true}, answers, WrongResult},
		{Command{Line: `printf 'a\n5\n'`, PrintsResult: true}, Expectation{Result: new("6")}, WrongResult},
		{Command{Line: `yes`}, stops, NoAnswer},
		{Command{Line: `printf 'a\nb'`, Errors: patterns(`a`)}, prints, ""},

		{Command{Line: `printf 'a\r\nb\r\n'`}, prints, ""},
		{Command{Line: `printf 'a\r\nbx.cl:7: void.\r\n'`, Errors: patterns(`void\.$`)}, stops, ""},
		{Command{Line: `printf 'a\r\nb\r\n'`}, Expectation{Output: prints.Output, exact: true}, WrongOutput},

		{Command{Line: `printf 'a\nb'; kill -SEGV $$`}, stops, Crash},
		{Command{Line: `printf 'a\nb'; exit 134`}, stops, Crash},
		{Command{Line: `echo error; exit 255`, Errors: patterns(`error`)}, refused, Crash},
		{Command{Line: `echo 'run.sh: line 1: 42 Segmentation fault: 11 ./a.out' >&2; false`}, refused, Crash},

		// The first thing that goes wrong is the symptom.
		{Command{Line: `echo 'no code for this' >&2; exit 1`}, stops, FalseError},
		{Command{Line: `echo 'syntax error'; exit 1`}, stops, FalseError},
		{Command{Line: `printf 'c'; echo error >&2; exit 1`}, prints, WrongOutput},

		{Command{Compile: `echo compiling; echo a >{.}.s`, Line: `cat {.}.s; printf b`}, prints, ""},
		{Command{Compile: `false`, Line: `true`}, refused, ""},
		{Command{Compile: `true`, Line: `false`}, refused, MissedError},
		{Command{Compile: `false`, Line: `true`}, Expectation{Phase: Runtime}, FalseError},
		{Command{Compile: `true`, Line: `false`}, Expectation{Phase: Runtime}, ""},
		{Command{Compile: `true`, Line: `kill -SEGV $$`}, Expectation{CheckOnly: true}, ""},
	} {
		if got := test.Compare(runCommand(t, test.Command, caseExpecting(test.Expectation))); got.Symptom != test.want {
			t.Errorf("%s: wanted %q, got %+v", test.Command.Line, test.want, got)
		}
	}
}

func TestCrashWithinAPipelineIsSeen(t *testing.T) {
	const line = `sh -c 'kill -SEGV $$' | false`
	if said, _ := exec.CommandContext(t.Context(), "/bin/sh", "-c", line).CombinedOutput(); len(said) == 0 {
		t.Skip("this /bin/sh does not report such a crash; dash does, and bash does not")
	}
	requireEqual(t, Crashed, runCommand(t, Command{Line: line}, caseExpecting(Expectation{})).Status)
}

func TestCommandThatCannotStartEndsTheTest(t *testing.T) {
	_, err := Runner{Implementation: Command{Line: "./no-such-compiler {}"}}.Conform(t.Context(), builtIn(t, "cool"))
	requireError(t, err, "cannot start")
	requireError(t, Command{Line: "cat"}.Check(t.Context()), "has no {}")
	requireError(t, Command{Line: "cat {} |"}.Check(t.Context()), "cannot read the command")

	onlyHere := Command{Line: "if grep -qx text {}; then ./a.out; fi"}
	requireEqual(t, Failure, runCommand(t, onlyHere, caseExpecting(Expectation{})).Status)
}

// A child holds a named pipe open for as long as it lives, so reading the pipe to its end waits for its death.
func TestCommandLeavesNoChild(t *testing.T) {
	for ending, line := range map[string]string{"exit": "", "interrupt": "wait"} {
		t.Run(ending, func(t *testing.T) {
			pipe := filepath.Join(t.TempDir(), "pipe")
			if err := syscall.Mkfifo(pipe, 0o600); err != nil {
				t.Fatal(err)
			}
			t.Setenv("PIPE", pipe)
			ctx, interrupt := context.WithCancel(t.Context())
			defer interrupt()
			ended := make(chan error)
			go func() {
				parent := Command{Line: `exec 3>"$PIPE"; sleep 3600 & echo >&3; ` + line}
				_, err := parent.Run(ctx, caseExpecting(Expectation{}), sem.Limits{})
				ended <- err
			}()
			held, err := os.Open(pipe)
			if err != nil {
				t.Fatal(err)
			}
			_, started := held.Read([]byte{0})
			if ending == "interrupt" {
				interrupt()
			}
			_, drained := io.ReadAll(held)
			if err := errors.Join(started, drained, held.Close(), <-ended); err != nil {
				t.Fatal(err)
			}
		})
	}
}

func TestCommandIsStoppedAtTheTimeLimit(t *testing.T) {
	sleeper := Command{Line: "sleep 3600; cat {}"}
	b, err := sleeper.Run(t.Context(), caseExpecting(Expectation{}), sem.Limits{Timeout: time.Millisecond})
	if err != nil {
		t.Fatal(err)
	}
	requireEqual(t, Behaviour{Status: Runaway, Message: "it reached the time limit of 1ms (--timeout)"}, b)
}

func TestCheckOnlyCaseThatFailsWhenRunIsInconclusive(t *testing.T) {
	inFolder(t, tree{
		"aborts.cl": coolMain("abort()"), "aborts.accept": "",
		"ends.cl": coolMain("0"), "ends.accept": "",
	})
	report, err := Runner{Implementation: Command{Line: "false {}"}}.Conform(t.Context(), load(t, "."))
	requireEqual(t, map[string]Verdict{"aborts.cl": Inconclusive, "ends.cl": Fail}, verdictsOf(t, report, err))
}

// A stage whose dumps travel in files needs only its entry in the table.
func TestStageMayReadAndWriteFiles(t *testing.T) {
	reads, writes := *stanfordTokens, *stanfordTokens
	reads.extension, writes.extension = ".before", ".after"
	defer func(usual []*stage) { stages = usual }(stages)
	stages = append(slices.Clone(stages), &stage{name: "copy", language: "cool", reads: &reads, writes: &writes})
	for line, want := range map[string]Verdict{"cp {} {.}.after": Pass, "cat {}": Fail} {
		report := conformed(t, Runner{Stage: "copy", Implementation: Command{Line: line}}, []*Case{coolCase("x", "0")})
		requireEqual(t, want, report.Results[0].Verdict)
	}
}

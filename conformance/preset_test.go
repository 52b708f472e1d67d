package conformance

import (
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/shell"
)

func TestPresets(t *testing.T) {
	const (
		rest      = "Copyright.\nAll Rights Reserved.\nSee the file README.\nLoaded: /x/trap.handler\n"
		spim6     = "SPIM Version 6.5 of a day\n" + rest
		spim8     = "SPIM Version 8.0 of a day\n" + rest + "The following symbols are undefined:\nmain\n\n"
		noHandler = "Attempt to execute non-instruction at 0x80000180\n"
		done      = "COOL program successfully executed\n"
		trap      = "Exception occurred at PC=0x00400100\n"
	)
	for _, test := range []struct {
		Preset
		exit   shell.Exit
		status sem.Status
		output string
	}{
		{Spim, shell.Exit{Stdout: spim6 + "a\nb" + done}, sem.OK, "a\nb"},
		{Spim, shell.Exit{Stdout: spim8 + "\nmain\n" + done}, sem.OK, "\nmain\n"},
		{Spim, shell.Exit{Stdout: spim8 + "GenGC initialized.\naGarbage collecting ...\nMajor ...\nb"}, sem.OK, "ab"},
		{Spim, shell.Exit{Stdout: spim6 + "aIncreasing heap...\nb" + done}, sem.OK, "ab"},
		{Spim, shell.Exit{Stdout: spim6 + "abx.cl:3: Dispatch to void.\n"}, sem.RuntimeError, "ab"},
		{Spim, shell.Exit{Stdout: spim6 + "ax.cl:3Match on void in case statement.\n"}, sem.RuntimeError, "a"},
		{Spim, shell.Exit{Stdout: spim6 + "wrongAbort called from class A\n"}, sem.RuntimeError, "wrong"},
		{Spim, shell.Exit{Stdout: spim6 + "a  Exception 9  [Breakpoint]\n", Stderr: trap}, sem.RuntimeError, "a"},
		{Spim, shell.Exit{Stdout: spim8 + "a", Stderr: trap + noHandler}, sem.RuntimeError, "a"},
		{Spim, shell.Exit{Stdout: spim6 + "a  Exception 7  [Bad address]\n", Stderr: trap}, Crashed, "a"},
		{Spim, shell.Exit{Stdout: spim8 + "a", Stderr: trap + "  Bad address in data/stack read: 0x0\n"}, Crashed, "a"},
		{Spim, shell.Exit{Stdout: spim8, Stderr: "Can't expand data segment by 8 bytes\n"}, sem.Limit, ""},
		{Spim, shell.Exit{Stderr: "x.cl:1: Undeclared identifier y.\n", Code: 1}, Refused, ""},
		{OLang, shell.Exit{Stdout: "Compilation error: why\nmore\n"}, Refused, ""},
		{OLang, shell.Exit{Stdout: "a", Stderr: "olang: divide by zero\n", Code: 1}, sem.RuntimeError, "a"},
		{OLang, shell.Exit{Stdout: "a Parse error: \n"}, sem.OK, "a Parse error: \n"},
	} {
		c := &Case{Program: sem.Source{Name: "x.cl"}, Expectation: Expectation{Output: new("a")}}
		got := Command{Preset: test.Preset}.interpret(test.exit, c, Failure)
		if got.Status != test.status || got.Output != test.output {
			t.Errorf("%+v: wanted %s after %q, got %+v", test.exit, test.status, test.output, got)
		}
	}
}

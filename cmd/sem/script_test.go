package main

import (
	"errors"
	"fmt"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/sem-lang/sem/internal/effort"
)

// TestMain puts this test binary on the PATH as sem.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"sem": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:       "testdata",
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": requireStatus},
		Condition: condition,
	})
}

// condition adds [long], for the lines of a script that run only with -tags long.
func condition(name string) (bool, error) {
	if name != "long" {
		return false, fmt.Errorf("there is no condition named %s", name)
	}
	return effort.Long, nil
}

// requireStatus is the script command "status N COMMAND...", which requires that exit status.
func requireStatus(script *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := script.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got, err = exit.ExitCode(), nil
	}
	script.Check(err)
	if strconv.Itoa(got) != args[0] {
		script.Fatalf("the status is %d", got)
	}
}

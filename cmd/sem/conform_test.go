//go:build unix

// The commands that these tests give to --impl are for /bin/sh.

package main

import (
	"errors"
	"os"
	"strings"
	"testing"
)

// The steps share a folder, and each may use what the earlier ones wrote.
func TestConformanceCommands(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("known", []byte("hello\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	const silent, hello = "--impl=true {}", "--run=cool/basics/hello"
	for _, step := range []struct {
		args   []string
		status int
		says   string
	}{
		{[]string{"conform", hello, "--coverage"}, 0, " rules covered\n"},
		{[]string{"conform", hello, silent}, 1, "0 passed, 1 failed"},
		{[]string{"conform", hello, silent, "--known-failures=known", "--format=tap"}, 0,
			"not ok 1 - cool/basics/hello.cl # TODO"},
		{[]string{"conform", hello, "--export=suite"}, 0, ": 1\n"},
		{[]string{"conform", "suite", "--shard=2/2", "--format=json"}, 0, `"results": []`},
		{[]string{"gen", "--lang=o", "--count=3", "--out=random"}, 0, ""},
		{[]string{"conform", "suite", "random"}, 0, "4 passed, 0 failed"},
		{[]string{"conform", "random", "--update"}, 0, "3 passed, 0 failed"},
		{[]string{"reduce", silent, "suite/cool/basics/hello.cl"}, 0, "class Main"},
		{[]string{"diff", silent, "--generate=1", "--lang=tard", "--out=witnesses"}, 1, "suspects: tard/eval/"},
		{[]string{"conform", "witnesses"}, 0, "1 passed, 0 failed"},
		{[]string{"diff", silent, "random", "--no-reduce"}, 1, "FAIL random/well-typed-1.olang"},

		{[]string{"conform", "--impl=./absent {}", hello}, 2, "cannot start"},
		{[]string{"conform", "--impl=cat"}, 2, "has no {}"},
		{[]string{"conform", "--banner=x", hello}, 2, "--banner describes the command of --impl"},
		{[]string{"conform", "absent"}, 2, "cannot read absent"},
		{[]string{"conform", "--run=no-such-case"}, 2, "no case matches"},
		{[]string{"conform", "--format=xml", hello}, 2, "choose text, json, junit or tap"},
		{[]string{"conform", "--update"}, 2, "needs a folder"},
		{[]string{"gen"}, 2, "--lang"},
		{[]string{"gen", "--lang=cool", "--without=Cse"}, 2, "did you mean cool/eval/Case"},
		{[]string{"gen", "--lang=cool", "--without=Dispatch"}, 2, "cannot avoid cool/eval/Dispatch"},
		{[]string{"gen", "--lang=cool", "--syntax-error", "--failing"}, 2, "syntax-error"},
		{[]string{"gen", "--lang=o", "--portable", "--lexical", "--lexical-error", "--out=spoilt"}, 0, ""},
		{[]string{"conform", "spoilt", "--run=lexical-error-1"}, 0, "1 passed, 0 failed"},
		{[]string{"gen", "--lang=o", "--count=2"}, 2, "--out"},
		{[]string{"diff", "random"}, 2, "--impl"},
		{[]string{"diff", silent}, 2, "either some files or --generate"},
		{[]string{"reduce", silent, "random"}, 2, "one program"},
	} {
		var said strings.Builder
		root := rootCommand()
		root.SetArgs(step.args)
		root.SetOut(&said)
		root.SetErr(&said)
		err := root.ExecuteContext(t.Context())
		status, reported := errors.AsType[exitStatus](err)
		if err != nil && !reported {
			status = usageStatus
			said.WriteString(err.Error())
		}
		if int(status) != step.status || !strings.Contains(said.String(), step.says) {
			t.Errorf("sem %q: wanted status %d and %q, got %d and\n%s",
				step.args, step.status, step.says, status, &said)
		}
	}
}

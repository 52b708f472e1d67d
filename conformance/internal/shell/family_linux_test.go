package shell

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// eventually waits as long as a loaded machine may need.
func eventually(holds func() bool) bool {
	for range 3000 {
		if holds() {
			return true
		}
		time.Sleep(10 * time.Millisecond)
	}
	return false
}

func hasEnded(pid string) bool {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%s/stat", pid))
	return err != nil || strings.Contains(string(stat), ") Z ")
}

func TestNothingOutlivesAJob(t *testing.T) {
	const (
		child = `sh -c 'echo $$ > new; mv new pid; exec sleep 100'`
		wait  = `while [ ! -e pid ]; do sleep 0.01; done`
	)
	for _, test := range []struct {
		name, script string
		cancelled    bool
	}{
		{"a group of its own, at the end", "timeout 100 " + child + " & " + wait, false},
		{"a group of its own, when cancelled", "timeout 100 " + child + "; true", true},
		{"a session of its own, at the end", "setsid " + child + " >/dev/null 2>&1 & " + wait, false},
		{"a session of its own and no token", `bash -c 'setsid "$@" 19<&- & wait' - ` + child, true},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			folder := t.TempDir()
			readPid := func() string {
				text, _ := os.ReadFile(filepath.Join(folder, "pid"))
				return strings.TrimSpace(string(text))
			}
			if test.cancelled {
				go func() {
					eventually(func() bool { return readPid() != "" })
					cancel()
				}()
			}
			exit, err := Run(ctx, Job{Script: test.script, Folder: folder, MaxOutput: 1000})
			if err != nil || errors.Is(exit.Stopped, context.Canceled) != test.cancelled || readPid() == "" {
				t.Fatalf("got %+v and %v", exit, err)
			}
			if !eventually(func() bool { return hasEnded(readPid()) }) {
				t.Errorf("process %s is still running", readPid())
			}
		})
	}
}

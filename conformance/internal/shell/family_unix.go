//go:build unix

package shell

import (
	"os"
	"os/exec"
	"syscall"

	"golang.org/x/sys/unix"
)

// A family is a job's shell and all that it starts.
//
// The shell leads a new session, which holds even a child that makes its own process group, as timeout does.
// One that leaves the session is known by its parent, or by a token: an open file that it has inherited.
type family struct {
	cmd    *exec.Cmd
	token  *os.File
	elders map[int]bool // the processes that were there before, and need no look
}

// tokenDescriptor is above those that scripts use.
const tokenDescriptor = 19

func newFamily(cmd *exec.Cmd) (*family, error) {
	token, unused, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	_ = unused.Close()
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	cmd.ExtraFiles = append(make([]*os.File, tokenDescriptor-3), token)
	f := &family{cmd, token, map[int]bool{}}
	for _, pid := range processes() {
		f.elders[pid] = true
	}
	return f, nil
}

func (f *family) start() error { return f.cmd.Start() }
func (f *family) release()     { _ = f.token.Close() }

// kill stops each member before it kills any, so that none can start another or lose its parent unseen.
func (f *family) kill() error {
	members := map[int]bool{}
	for found := true; found; {
		found = false
		for _, pid := range processes() {
			if !f.elders[pid] && !members[pid] && f.includes(pid, members) {
				members[pid], found = true, true
				_ = syscall.Kill(pid, syscall.SIGSTOP)
			}
		}
	}
	for pid := range members {
		_ = syscall.Kill(pid, syscall.SIGKILL)
	}
	// This is all that can be done where processes cannot be listed.
	_ = syscall.Kill(-f.cmd.Process.Pid, syscall.SIGKILL)
	return nil
}

func (f *family) includes(pid int, members map[int]bool) bool {
	session, err := unix.Getsid(pid)
	switch {
	case err != nil:
		return false
	case session == f.cmd.Process.Pid || members[parentOf(pid)]:
		return true
	}
	// A child of this process, on its way to being another job's shell, holds every token for a moment.
	return !f.elders[session] && parentOf(pid) != os.Getpid() && holds(pid, f.token)
}

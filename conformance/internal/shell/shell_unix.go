//go:build unix

package shell

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
)

const shell = "/bin/sh"

func command(ctx context.Context, script string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, shell, "-c", script)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	return cmd
}

func killGroup(leader *os.Process) error { return syscall.Kill(-leader.Pid, syscall.SIGKILL) }

// endOrphans usually finds that the group is already empty.
func endOrphans(leader *os.Process) { _ = killGroup(leader) }

// Variable returns the word that expands to exactly the value of a variable.
func Variable(name string) string { return `"$` + name + `"` }

func quote(word string) string { return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'" }

// NotFound reports whether the shell could not find or could not execute a command.
func (e Exit) NotFound() bool { return e.Code == 126 || e.Code == 127 }

// Check returns an error if the shell cannot parse the script.
func Check(ctx context.Context, script string) error {
	if complaint, err := exec.CommandContext(ctx, shell, "-n", "-c", script).CombinedOutput(); err != nil {
		return fmt.Errorf("the shell cannot read the command: %s (%w)", strings.TrimSpace(string(complaint)), err)
	}
	return nil
}

package shell

import (
	"context"
	"os/exec"
	"strings"
	"syscall"
)

// command passes the script as it is, since cmd.exe does not undo Go's quoting.
func command(ctx context.Context, script string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, "cmd.exe")
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd.exe /d /s /c "` + script + `"`}
	return cmd
}

func quote(word string) string { return `"` + word + `"` }

// NotFound reports whether the shell could not find a command.
func (e Exit) NotFound() bool {
	const complaint = "is not recognized as an internal or external command"
	return e.Code == 9009 || e.Code == 1 && strings.Contains(e.Stderr, complaint)
}

// Check accepts any script, since cmd.exe cannot parse one without running it.
func Check(context.Context, string) error { return nil }

//go:build unix

package shell

import (
	"context"
	"fmt"
	"os/exec"
	"strings"
)

const shell = "/bin/sh"

func command(ctx context.Context, script string) *exec.Cmd {
	return exec.CommandContext(ctx, shell, "-c", script)
}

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

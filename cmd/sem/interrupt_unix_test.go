//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// interrupt starts sem, waits until ready returns, and requires that a signal then ends it with status 130.
func interrupt(t *testing.T, signal os.Signal, ready func(stdin io.WriteCloser, stdout io.Reader), args ...string) (rest string) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "sem", args...)
	stdin, _ := cmd.StdinPipe()
	stdout, writer, err := os.Pipe()
	cmd.Stdout = writer
	if err != nil || cmd.Start() != nil {
		t.Fatal("cannot start sem")
	}
	_ = writer.Close()
	ready(stdin, stdout)
	_ = cmd.Process.Signal(signal)
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != interruptedStatus {
		t.Errorf("after %v, sem %s ended with %v", signal, args[0], err)
	}
	text, _ := io.ReadAll(stdout)
	return string(text)
}

// moreThanAPipeHolds is a length whose write returns only once the other end has begun to read.
const moreThanAPipeHolds = 1 << 20

func TestInterruptWhileWaitingForTheProgram(t *testing.T) {
	t.Parallel()
	interrupt(t, os.Interrupt, func(stdin io.WriteCloser, _ io.Reader) {
		_, _ = io.WriteString(stdin, strings.Repeat(" ", moreThanAPipeHolds))
	}, "check", "--lang", "cool", "-")
}

func TestInterruptWhileTheOutputIsBlocked(t *testing.T) {
	t.Parallel()
	interrupt(t, syscall.SIGTERM, func(stdin io.WriteCloser, stdout io.Reader) {
		_, _ = io.WriteString(stdin, `DO PRINTS "`+strings.Repeat("y", moreThanAPipeHolds)+`"`)
		_ = stdin.Close()
		_, _ = stdout.Read(make([]byte, 1))
	}, "eval", "--lang", "o", "-")
}

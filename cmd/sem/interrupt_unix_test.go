//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// interrupt starts sem, waits until ready returns, and requires that a signal then ends it with status 130.
func interrupt(t *testing.T, signal os.Signal, ready func(stdin io.WriteCloser, stdout io.Reader), args ...string) {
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
	err = cmd.Wait()
	if cmd.ProcessState.ExitCode() != interruptedStatus {
		t.Errorf("after %v, sem %s ended with %v", signal, args[0], err)
	}
	_ = stdout.Close()
}

// moreThanAPipeHolds is a length whose write returns only once the other end has begun to read.
const moreThanAPipeHolds = 1 << 20

func TestInterruptWhileWaitingForTheProgram(t *testing.T) {
	t.Parallel()
	interrupt(t, os.Interrupt, func(stdin io.WriteCloser, _ io.Reader) {
		_, _ = io.WriteString(stdin, strings.Repeat(" ", moreThanAPipeHolds))
	}, "check", "--lang", "cool", "-")
}

func TestHangUpEndsTheImplementationAndItsFolder(t *testing.T) {
	if signal.Ignored(syscall.SIGHUP) {
		t.Skip("SIGHUP is ignored here, as under nohup")
	}
	scratch, pipe := t.TempDir(), filepath.Join(t.TempDir(), "pipe")
	t.Setenv("TMPDIR", scratch)
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Fatal(err)
	}
	var held *os.File // Its other end is open for as long as the implementation lives.
	interrupt(t, syscall.SIGHUP, func(io.WriteCloser, io.Reader) { held, _ = os.Open(pipe) },
		"conform", "--lang", "tard", "-j", "1", "--timeout", "100s", "--impl", ": {}; sleep 100 >'"+pipe+"'")
	_ = held.SetReadDeadline(time.Now().Add(30 * time.Second))
	if _, err := io.ReadAll(held); err != nil {
		t.Errorf("the implementation is still running: %v", err)
	}
	if left, _ := os.ReadDir(scratch); len(left) > 0 {
		t.Errorf("sem left %v", left)
	}
}

func TestInterruptWhileTheOutputIsBlocked(t *testing.T) {
	t.Parallel()
	interrupt(t, syscall.SIGTERM, func(stdin io.WriteCloser, stdout io.Reader) {
		_, _ = io.WriteString(stdin, `DO PRINTS "`+strings.Repeat("y", moreThanAPipeHolds)+`"`)
		_ = stdin.Close()
		_, _ = stdout.Read(make([]byte, 1))
	}, "eval", "--lang", "o", "-")
}

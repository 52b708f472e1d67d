// Package shell runs a command line within limits, and leaves none of its processes behind.
//
// A job is one run of a script by the system's shell. Its family is that shell and all that it starts, which is
// killed when the job ends. Before a user's command becomes a script, [AnchorPipeline] makes its relative paths work
// from a scratch folder, and [Substitute] turns its placeholders into variables.
package shell

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"
)

// A Job is a script and its surroundings.
type Job struct {
	Script      string
	Folder      string
	Environment []string // beside the caller's own
	Input       string
	MaxOutput   int // bytes on each stream
}

// An Exit is how a job ended.
type Exit struct {
	Stdout, Stderr string
	Code           int   // -1 after a signal
	Stopped        error // why it was not let finish: ErrTooMuchOutput, or the context's cause
	state          string
}

// State says how the job ended, as in "exit status 1" or "signal: killed".
func (e Exit) State() string { return e.state }

// ErrTooMuchOutput is why a job that passes MaxOutput is stopped.
var ErrTooMuchOutput = errors.New("too much output")

// patience is how long to wait for a pipe that a process that has escaped its family holds open.
const patience = 2 * time.Second

// Run runs a job until its shell ends or ctx is done, and then ends whatever it started.
func Run(ctx context.Context, job Job) (Exit, error) {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	cmd := command(ctx, job.Script)
	cmd.Dir, cmd.Stdin, cmd.WaitDelay = job.Folder, strings.NewReader(job.Input), patience
	cmd.Env = append(cmd.Environ(), job.Environment...)
	stdout, outErr := capture(job.MaxOutput, stop)
	stderr, errErr := capture(job.MaxOutput, stop)
	err := errors.Join(outErr, errErr)
	if err == nil {
		cmd.Stdout, cmd.Stderr = stdout.writer, stderr.writer
		err = runFamily(cmd)
	}
	exit := Exit{
		Stdout: stdout.finish(), Stderr: stderr.finish(),
		Code: cmd.ProcessState.ExitCode(), state: cmd.ProcessState.String(),
	}
	if exit.Stopped = context.Cause(ctx); exit.Stopped != nil {
		return exit, nil
	}
	return exit, err
}

func runFamily(cmd *exec.Cmd) error {
	f, err := newFamily(cmd)
	if err == nil {
		defer f.release()
		cmd.Cancel = f.kill
		err = f.start()
	}
	if err != nil {
		return fmt.Errorf("cannot start the shell: %w", err)
	}
	_ = cmd.Wait() // The process's state says how it ended.
	_ = f.kill()   // The family has usually ended with its shell.
	return nil
}

// A stream is a pipe and what has come through it. Go would wait for a pipe of its own making to close, and a
// child of the shell may hold that open.
type stream struct {
	reader, writer *os.File
	text           chan string
}

func capture(limit int, stop context.CancelCauseFunc) (s stream, err error) {
	s.text = make(chan string, 1)
	s.reader, s.writer, err = os.Pipe()
	go func() {
		text, _ := io.ReadAll(io.LimitReader(s.reader, int64(limit)+1))
		if len(text) > limit {
			stop(ErrTooMuchOutput)
		}
		s.text <- string(text)
	}()
	return s, err
}

func (s stream) finish() string {
	_ = s.writer.Close()
	defer func() { _ = s.reader.Close() }()
	defer time.AfterFunc(patience, func() { _ = s.reader.Close() }).Stop()
	return <-s.text
}

package main

import (
	"context"
	"os"
	"os/signal"
	"slices"
	"sync/atomic"
	"syscall"
	"time"
)

// grace is how long a command has to end by itself after an interrupt.
const grace = 600 * time.Millisecond

// hasWorkToSave is set by a command that must remove its scratch folders and report what it has, even if interrupted.
var hasWorkToSave atomic.Bool

// interruptible returns a context that a signal cancels. Not everything can heed a context, as a write to
// a full pipe cannot, so the process exits a moment later in any case. A command that has work to
// save is given longer, unless it is stuck on one of the streams.
func interruptible(streams ...*stream) context.Context {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	received := make(chan os.Signal, 1)
	signal.Notify(received, signals...)
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		<-received
		cancel()
		const mostGraces = 15
		for range mostGraces {
			time.Sleep(grace)
			if !hasWorkToSave.Load() || slices.ContainsFunc(streams, (*stream).isStuck) {
				break
			}
		}
		os.Exit(interruptedStatus)
	}()
	return ctx
}

// A stream is standard output or standard error. It remembers a failure, which a command may not have looked for.
type stream struct {
	file    *os.File
	failure atomic.Pointer[error]
	busy    atomic.Pointer[time.Time] // since when a write has been in progress
}

func (s *stream) Write(p []byte) (int, error) {
	s.busy.Store(new(time.Now()))
	defer s.busy.Store(nil)
	n, err := s.file.Write(p)
	if err != nil {
		s.failure.CompareAndSwap(nil, &err)
	}
	return n, err
}

func (s *stream) isStuck() bool {
	since := s.busy.Load()
	return since != nil && time.Since(*since) > grace/2
}

// err returns the first failure to write.
func (s *stream) err() error {
	if failure := s.failure.Load(); failure != nil {
		return *failure
	}
	return nil
}

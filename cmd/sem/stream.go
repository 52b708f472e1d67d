package main

import (
	"io"
	"os"
	"sync/atomic"
	"time"

	"golang.org/x/term"
)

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
	return since != nil && time.Since(*since) > gracePeriod/2
}

// err returns the first failure to write.
func (s *stream) err() error {
	if failure := s.failure.Load(); failure != nil {
		return *failure
	}
	return nil
}

func takesColour(w io.Writer) bool {
	return isTerminal(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

func isTerminal(w io.Writer) bool {
	s, ok := w.(*stream)
	return ok && term.IsTerminal(int(s.file.Fd()))
}

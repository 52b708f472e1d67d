package source

import (
	"context"
	"errors"
	"io"
	"os"
	"reflect"
	"sync"
	"time"
)

// A patientReader waits for input only until its context is done.
//
// Go cannot cancel a read. So a read that is given up is cut short by a deadline if the reader has deadlines,
// and is otherwise kept for the next patientReader of the same reader, which gets what it brings.
type patientReader struct {
	ctx    context.Context
	source io.Reader
}

// A pendingRead is one call of Read, on a goroutine of its own.
type pendingRead struct {
	done chan struct{}
	data []byte
	err  error
}

// unclaimed maps each reader to the *pendingRead that the next run on it must start with.
var unclaimed sync.Map

func (r patientReader) Read(p []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	read := r.claim()
	if read == nil {
		read = r.begin(len(p))
	}
	select {
	case <-read.done:
	case <-r.ctx.Done():
		r.giveUp(read)
		return 0, r.ctx.Err()
	}
	n := copy(p, read.data)
	if read.data = read.data[n:]; len(read.data) > 0 {
		r.leave(read)
		return n, nil
	}
	return n, read.err
}

func (r patientReader) begin(size int) *pendingRead {
	read := &pendingRead{done: make(chan struct{}), err: errors.New("the reader did not return")}
	go func() {
		defer close(read.done)
		read.data, read.err = readSafely(r.source, make([]byte, size))
		if r.ctx.Err() != nil && errors.Is(read.err, os.ErrDeadlineExceeded) {
			read.err = nil // The deadline was giveUp's, and means nothing to the next run.
		}
	}()
	return read
}

func (r patientReader) giveUp(read *pendingRead) {
	const patience = 100 * time.Millisecond // A file in blocking mode takes a deadline, but does not heed it.
	timed, hasDeadlines := r.source.(interface{ SetReadDeadline(time.Time) error })
	if hasDeadlines && timed.SetReadDeadline(time.Now()) == nil {
		defer func() { _ = timed.SetReadDeadline(time.Time{}) }()
		select {
		case <-read.done:
			if len(read.data) == 0 {
				return
			}
		case <-time.After(patience):
		}
	}
	r.leave(read)
}

func (r patientReader) leave(read *pendingRead) {
	if reflect.ValueOf(r.source).Comparable() {
		unclaimed.Store(r.source, read)
	}
}

func (r patientReader) claim() *pendingRead {
	if !reflect.ValueOf(r.source).Comparable() {
		return nil
	}
	left, _ := unclaimed.LoadAndDelete(r.source)
	read, _ := left.(*pendingRead)
	return read
}

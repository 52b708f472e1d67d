package service

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax/source"
)

// A Terminal is where a run's output goes, and where its user types.
type Terminal interface {
	io.Reader
	Show(stream Stream, text []byte)
}

// A Stream is one of the two that a program writes to.
type Stream string

// The streams.
const (
	Stdout Stream = "stdout"
	Stderr Stream = "stderr"
)

// batchTime is how long output waits for more, so that the page is not flooded with messages.
const batchTime = 30 * time.Millisecond

// run evaluates the program. If it is given no input, it reads what is typed at the terminal.
func (p *program) run(ctx context.Context, input []byte, maxOutput int, terminal Terminal) (Answer, error) {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	tooLong := fmt.Errorf("the output reached the limit of %s; is there a loop that never ends?",
		source.Bytes(int64(maxOutput)))
	s := &session{terminal: terminal, room: maxOutput, overflow: func() { stop(tooLong) }}
	defer s.flush()
	if limit := p.options.Limits.Timeout; limit != 0 {
		s.timeLimit = limit
		s.alarm = time.AfterFunc(limit, func() { stop(fmt.Errorf("the run reached the time limit of %v", limit)) })
		defer s.alarm.Stop()
	}
	options := p.options
	options.Limits.Timeout = 0 // That clock would not stop while the program waits for its user.
	options.Stdin, options.Stdout, options.Stderr = s, streamWriter{s, Stdout}, streamWriter{s, Stderr}
	if len(input) > 0 {
		options.Stdin = bytes.NewReader(input)
	}

	eval := sem.Eval
	if p.hasRuleFile {
		eval = p.rules.Eval
	}
	answer, err := answerOf(eval(ctx, p.sources, options))
	if s.room < 0 && answer.Status != sem.Limit { // The program ended before it noticed.
		answer.Status, answer.Result = sem.Limit, nil
		answer.Problems = append(answer.Problems, Problem{Kind: source.LimitError, Message: tooLong.Error()})
	}
	return answer, err
}

// A session is a run's use of the terminal.
type session struct {
	terminal Terminal

	// The alarm ends a run that has gone on for timeLimit since it last waited. It is nil if there is no limit.
	alarm     *time.Timer
	timeLimit time.Duration

	room     int // for output; below 0 once some has been dropped
	overflow func()

	mutex sync.Mutex // guards what follows, and showing it
	batch []piece
}

// A piece is output to one stream that has yet to be shown.
type piece struct {
	stream Stream
	text   []byte
}

func (s *session) write(stream Stream, text []byte) {
	kept := text[:max(0, min(len(text), s.room))]
	s.room -= len(text)
	if s.room < 0 {
		s.overflow()
	}
	if len(kept) == 0 {
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if len(s.batch) == 0 {
		time.AfterFunc(batchTime, s.flush)
	}
	if len(s.batch) == 0 || s.batch[len(s.batch)-1].stream != stream {
		s.batch = append(s.batch, piece{stream: stream})
	}
	last := &s.batch[len(s.batch)-1]
	last.text = append(last.text, kept...)
}

func (s *session) flush() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, piece := range s.batch {
		s.terminal.Show(piece.stream, piece.text)
	}
	s.batch = nil
}

// Read shows the program's prompt before it waits.
func (s *session) Read(p []byte) (int, error) {
	s.flush()
	if s.alarm != nil && s.alarm.Stop() {
		defer s.alarm.Reset(s.timeLimit)
	}
	return s.terminal.Read(p)
}

type streamWriter struct {
	session *session
	stream  Stream
}

func (w streamWriter) Write(p []byte) (int, error) {
	w.session.write(w.stream, p)
	return len(p), nil
}

// An inputEnd is an empty input that notices when it is read.
type inputEnd struct{ reached atomic.Bool }

func (e *inputEnd) Read([]byte) (int, error) {
	e.reached.Store(true)
	return 0, io.EOF
}

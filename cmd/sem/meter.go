package main

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
)

// How often a meter shows progress.
const (
	barInterval  = 100 * time.Millisecond
	lineInterval = 5 * time.Second
)

// A meter shows how far some work has got. On a terminal it keeps one line up to date.
// Elsewhere, as in the log of a CI job, it writes a line now and then.
type meter struct {
	w        io.Writer
	terminal bool
	stopped  chan struct{}
	drawing  sync.WaitGroup

	lock        sync.Mutex
	task        string
	done, total int
	width       int // of the bar on the terminal
}

func startMeter(w io.Writer) *meter {
	m, interval := &meter{w: w, terminal: isTerminal(w), stopped: make(chan struct{})}, lineInterval
	if m.terminal {
		interval = barInterval
	}
	m.drawing.Go(func() {
		for {
			select {
			case <-time.After(interval):
				m.draw()
			case <-m.stopped:
				return
			}
		}
	})
	return m
}

func (m *meter) update(task string, done, total int) {
	m.lock.Lock()
	defer m.lock.Unlock()
	m.task, m.done, m.total = task, done, total
}

func (m *meter) draw() {
	const cells = 30
	m.lock.Lock()
	defer m.lock.Unlock()
	switch {
	case m.total == 0:
	case m.terminal:
		bar := strings.Repeat("=", cells*m.done/m.total)
		line := fmt.Sprintf("%s [%-*s] %d/%d", m.task, cells, bar, m.done, m.total)
		m.width = max(m.width, len(line))
		fmt.Fprintf(m.w, "\r%-*s", m.width, line)
	default:
		fmt.Fprintf(m.w, "sem: progress: %s %d/%d\n", m.task, m.done, m.total)
	}
}

// pause clears the bar, and draws nothing while a function writes.
func (m *meter) pause(write func()) {
	m.lock.Lock()
	defer m.lock.Unlock()
	if m.width > 0 {
		fmt.Fprintf(m.w, "\r%*s\r", m.width, "")
		m.width = 0
	}
	write()
}

func (m *meter) stop() {
	close(m.stopped)
	m.drawing.Wait()
	m.pause(func() {})
}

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

// gracePeriod is how long a command has to end by itself after an interrupt.
const gracePeriod = 600 * time.Millisecond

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
		const mostPeriods = 15
		for range mostPeriods {
			time.Sleep(gracePeriod)
			if !hasWorkToSave.Load() || slices.ContainsFunc(streams, (*stream).isStuck) {
				break
			}
		}
		os.Exit(interruptedStatus)
	}()
	return ctx
}

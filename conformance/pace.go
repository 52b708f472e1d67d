package conformance

import (
	"slices"
	"sync"
	"time"
)

// The bounds of a time limit that adapts.
const (
	firstTimeout = 30 * time.Second // until one program has run to its end or out of time
	leastTimeout = 2 * time.Second
	paceMargin   = 10 // times the usual run
	slowMargin   = 3  // times the slowest run
)

// A pace sets an implementation's time limit from how long it has taken so far.
//
// The limit rises for a slow implementation. It falls below [DefaultTimeout] only once a run has used all of that,
// and only for programs that take few steps. So an implementation that never hangs is never hurried, and one that
// often does is not waited for each time.
type pace struct {
	lock  sync.Mutex
	times []time.Duration // of the runs that succeeded, in rising order
	hung  bool
}

// limit returns the time limit for a program. It calls isShort only if it must know whether that takes few steps.
func (p *pace) limit(isShort func() bool) time.Duration {
	usual, slowest, hung := p.soFar()
	switch {
	case slowest == 0 && !hung:
		return firstTimeout
	case slowest > 0 && hung && isShort():
		return max(leastTimeout, paceMargin*usual).Round(time.Second)
	}
	return max(DefaultTimeout, paceMargin*usual, slowMargin*slowest).Round(time.Second)
}

// soFar sums up the runs. The usual time is that within which three in four end, so that one stall of the machine
// does not change it.
func (p *pace) soFar() (usual, slowest time.Duration, hung bool) {
	p.lock.Lock()
	defer p.lock.Unlock()
	if n := len(p.times); n > 0 {
		usual, slowest = p.times[n*3/4], p.times[n-1]
	}
	return usual, slowest, p.hung
}

func (p *pace) succeeded(took time.Duration) {
	p.lock.Lock()
	defer p.lock.Unlock()
	took = max(took, time.Nanosecond) // A coarse clock may give 0.
	place, _ := slices.BinarySearch(p.times, took)
	p.times = slices.Insert(p.times, place, took)
}

func (p *pace) timedOut() {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.hung = true
}

package conformance

import (
	"sync"
	"time"
)

// The bounds of a time limit that adapts.
const (
	firstTimeout = 30 * time.Second // until one program has run to its end or out of time
	leastTimeout = 2 * time.Second
	paceMargin   = 10 // times the slowest run
)

// A pace sets an implementation's time limit from how long it has taken so far.
//
// The limit rises for a slow implementation. It falls below [DefaultTimeout] only once a run has used all of that,
// and only for programs that take few steps. So an implementation that never hangs is never hurried, and one that
// often does is not waited for each time.
type pace struct {
	lock    sync.Mutex
	slowest time.Duration // of the runs that succeeded
	hung    bool
}

// limit is given a function that says whether the program takes few steps.
func (p *pace) limit(isShort func() bool) time.Duration {
	p.lock.Lock()
	slowest, hung := p.slowest, p.hung
	p.lock.Unlock()
	switch {
	case slowest == 0 && !hung:
		return firstTimeout
	case slowest > 0 && hung && isShort():
		return max(leastTimeout, (paceMargin * slowest).Round(time.Second))
	}
	return max(DefaultTimeout, (paceMargin * slowest).Round(time.Second))
}

func (p *pace) succeeded(took time.Duration) {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.slowest = max(p.slowest, took, time.Nanosecond)
}

func (p *pace) timedOut() {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.hung = true
}

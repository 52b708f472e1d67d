package main

import "unsafe"

// Go never preempts a goroutine under WebAssembly. That has two ill effects:
//
//   - No timer fires while a program computes, so no time limit would hold.
//   - Each Go call is also a call on the browser's own stack, which holds only some thousands and cannot grow.
//     Go empties that stack whenever it switches goroutines, but not otherwise. So a deep recursion in any stage, even
//     in participle's parser, would kill the worker long before it reached one of sem's limits.
//
// One thing cures both: a preemption every so many calls. The build passes -d=maymorestack=main.preemptOften to the
// compiler, which then calls that function just before each function of sem's checks its stack. The runtime's own
// tests force preemptions in the same way.

const (
	// callsPerTurn is well under the number of calls that a browser's stack holds.
	callsPerTurn = 256
	// leastRoom is more than any frame takes. A function with a frame of over about 1,400 bytes takes a request for
	// preemption to mean that its stack has room, since the sum in its check wraps round. So it must be true.
	leastRoom = 256 << 10
)

// A goroutine is the start of the runtime's struct g, whose layout the compiler relies on too.
type goroutine struct {
	low, high uintptr // the ends of its stack
	guard     uintptr // a function calls the runtime if its frame would reach below this
}

// calls counts those since the last preemption.
var calls int

var _ = preemptOften // Only the compiler calls it.

// preemptOften asks for a preemption once it has been called often enough, and counts afresh when that has happened.
// It must not check its own stack, nor call anything that does.
//
//go:nosplit
func preemptOften() {
	calls++
	if calls < callsPerTurn {
		return
	}
	g := currentGoroutine()
	isRequested := g.guard > g.high
	switch room := uintptr(unsafe.Pointer(&g)) - g.low; {
	case room < leastRoom:
		g.guard = g.high // The runtime will double the stack.
		calls = callsPerTurn - 1
	case calls == callsPerTurn:
		requestPreemption()
	case !isRequested:
		calls = 0
	}
}

func currentGoroutine() *goroutine

//go:linkname requestPreemption runtime.mayMoreStackPreempt
func requestPreemption()

// Package effort is the one switch for how much work the tests do.
//
//	go test ./...              a quick run, in which each sweep takes a seeded sample
//	go test -tags long ./...   a long run, in which each sweep takes everything
//
// A sweep is a test that does one thing to many cases, mutants or generated programs. The switch is a build tag
// because a flag would have to be defined in every test binary, and because Go's cache of test results does not notice
// an environment variable that is read before the tests start.
//
// Importing the package also makes the collector run less often, unless GOGC is set. The tests parse thousands of small
// programs, and with Go's default the collector takes about half of their time.
package effort

import (
	"iter"
	"maps"
	"math/rand/v2"
	"os"
	"runtime/debug"
	"slices"
	"testing"
)

func init() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400)
	}
}

// raceThinning is how many times smaller a sample is under the race detector, which slows a test about tenfold.
const raceThinning = 4

// Pick returns the value for this kind of run, such as how many programs to generate.
func Pick[Value any](quick, long Value) Value {
	if Long {
		return long
	}
	return quick
}

// Sample returns all the items in a long run. In a quick run it returns one item in so many, in their order, and
// always the same ones. It returns at least one, if there are any.
func Sample[Item any](items []Item, oneIn int) []Item {
	if Long {
		return items
	}
	if race {
		oneIn *= raceThinning
	}
	return sample(items, oneIn)
}

// Entries is [Sample] for a table of named tests, in the order of their names.
func Entries[Value any](table map[string]Value, oneIn int) iter.Seq2[string, Value] {
	return func(yield func(string, Value) bool) {
		for _, name := range Sample(slices.Sorted(maps.Keys(table)), oneIn) {
			if !yield(name, table[name]) {
				return
			}
		}
	}
}

// sample draws an item from each stretch of so many, so that no long stretch of the items is left out.
func sample[Item any](items []Item, oneIn int) (some []Item) {
	random := rand.New(rand.NewPCG(1, 1))
	for stretch := range slices.Chunk(items, oneIn) {
		some = append(some, stretch[random.IntN(len(stretch))])
	}
	return some
}

// LongOnly skips, in a quick run, a test that is costly and cannot be sampled.
func LongOnly(t testing.TB) {
	t.Helper()
	if !Long {
		t.Skip("this runs only with -tags long")
	}
}

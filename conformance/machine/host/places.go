package host

import (
	"sort"

	"github.com/sem-lang/sem/syntax/source"
)

// Places says which phrase of the source each stretch of code was generated for.
type Places struct {
	starts []int
	calls  []source.Call
}

// Mark gives a place to the code from an address on. Addresses must not fall.
func (p *Places) Mark(address int, routine string, phrase source.Located) {
	p.starts = append(p.starts, address)
	p.calls = append(p.calls, source.Call{Routine: routine, Span: phrase.Where()})
}

// Before returns the place of the instruction that ends at an address, as a program counter or a return address does.
func (p *Places) Before(address int) source.Call {
	if i := sort.SearchInts(p.starts, address); i > 0 {
		return p.calls[i-1]
	}
	return source.Call{}
}

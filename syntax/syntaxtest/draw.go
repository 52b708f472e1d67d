package syntaxtest

import "math/rand/v2"

// A Draw makes the choices for random trees. It makes the same ones in every run.
type Draw struct{ *rand.Rand }

// NewDraw starts the choices from their beginning.
func NewDraw() Draw { return Draw{rand.New(rand.NewPCG(1, 2))} }

// OneOf picks a word.
func (d Draw) OneOf(choices ...string) string { return choices[d.IntN(len(choices))] }

// Either is true half of the time.
func (d Draw) Either() bool { return d.IntN(2) == 0 }

// Some makes from least to two items.
func Some[Item any](d Draw, least int, item func() Item) (items []Item) {
	for range least + d.IntN(3-least) {
		items = append(items, item())
	}
	return items
}

// Optional makes an item, or leaves it absent.
func Optional[Item any](d Draw, item func() Item) (chosen Item) {
	if d.Either() {
		return item()
	}
	return chosen
}

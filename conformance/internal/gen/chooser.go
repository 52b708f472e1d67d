package gen

import (
	"hash/fnv"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// A Chooser makes the decisions for one program.
type Chooser struct {
	// Portable says that the program may use only what the language's own document decides.
	Portable bool

	random   *rand.PCG
	mix      uint64          // decides which topics the program favours
	avoided  map[string]bool // features, and the topics that entail them
	turn     uint64          // which hand of probes the program is dealt
	lexicon  *Lexicon
	budget   int // how many more forms may be chosen
	halvings int // as in the order
	depth    int // how many forms are being made
	counts   map[string]int
	faults
}

// attemptsPerHand is how many attempts at a program are dealt the same probes.
const attemptsPerHand = 5

func (l *Language) newChooser(order Order) *Chooser {
	random := rand.NewPCG(scramble(uint64(order.Seed)), scramble(uint64(order.Attempt)))
	return &Chooser{
		Portable: order.Portable, random: random, mix: random.Uint64(), avoided: l.avoidedBy(order),
		turn: uint64(order.Seed) + uint64(order.Attempt/attemptsPerHand), lexicon: &l.Lexicon,
		budget: defaultBudget >> order.Halvings, halvings: order.Halvings,
		counts: map[string]int{}, faults: faults{aim: order.Aim},
	}
}

// avoidedBy returns an order's avoided features, the topics that entail any of them, and what is not portable.
func (l *Language) avoidedBy(order Order) map[string]bool {
	features, all := order.Avoided, map[string]bool{}
	maps.Copy(all, features)
	if order.Portable {
		for _, topic := range l.Open {
			all[topic] = true
		}
	}
	for topic, entailed := range l.Entails {
		for name := range strings.FieldsSeq(entailed) {
			if features[name] || features[l.Name+"/eval/"+name] || features[l.Name+"/type/"+name] {
				all[topic] = true
			}
		}
	}
	return all
}

// branch gives a phrase random numbers of its own until the function that it returns is called.
// A fault in one phrase thus leaves the choices for the others as they were.
func (c *Chooser) branch() (rejoin func()) {
	outer := c.random
	c.random = rand.NewPCG(outer.Uint64(), c.mix)
	return func() { c.random = outer }
}

// scramble makes neighbouring numbers unrelated.
func scramble(n uint64) uint64 { return rand.NewPCG(n, ^n).Uint64() }

// Below returns a number from 0 to n-1.
func (c *Chooser) Below(n int) int { return int(c.random.Uint64() % uint64(n)) }

// Between returns a number from low to high, both included.
func (c *Chooser) Between(low, high int) int { return low + c.Below(high-low+1) }

// OneIn is true once in n times.
func (c *Chooser) OneIn(n int) bool { return c.Below(n) == 0 }

// Natural returns a number that is usually so small that two are often equal, which tells < from <=.
func (c *Chooser) Natural() int { return c.Below(Pick(c, 3, 3, 5, 10, 10, 100, 1000)) }

// Pick returns one of the items, of which there must be some.
func Pick[Item any](c *Chooser, items ...Item) Item { return items[c.Below(len(items))] }

// Shuffled returns the items in a random order.
func Shuffled[Item any](c *Chooser, items []Item) []Item {
	items = slices.Clone(items)
	for i := range items {
		j := c.Below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
	return items
}

// Several makes from low to high items.
func Several[Item any](c *Chooser, low, high int, build func() Item) []Item {
	items := make([]Item, c.Between(low, max(low, high>>c.halvings)))
	for i := range items {
		items[i] = build()
	}
	return items
}

// Where returns the items that suit.
func Where[Item any](items []Item, suits func(Item) bool) []Item {
	return slices.DeleteFunc(slices.Clone(items), func(item Item) bool { return !suits(item) })
}

// Serial counts from 1, separately for each series.
// A program prints serial numbers to show in what order it does things.
func (c *Chooser) Serial(series string) int {
	c.counts[series]++
	return c.counts[series]
}

// Name returns a new name: the prefix and a number.
func (c *Chooser) Name(prefix string) string { return prefix + strconv.Itoa(c.Serial(prefix)) }

// Word returns a new name with no digits: the prefix and small letters. The prefix must not start a keyword.
func (c *Chooser) Word(prefix string) string {
	letters := ""
	for n := c.Serial(prefix); n > 0; n = (n - 1) / 26 {
		letters = string(rune('a'+(n-1)%26)) + letters
	}
	return prefix + letters
}

// Uses reports whether this program has a topic. Three programs in four do, unless it is avoided.
// Leaving topics out lets the others meet more often than they would in an even mix.
func (c *Chooser) Uses(topic string) bool { return c.emphasis(topic) > 0 }

// Allows reports whether the program may have a topic or a word, whether or not it favours it.
func (c *Chooser) Allows(name string) bool { return !c.avoided[name] }

// Among picks one of some words of the language, such as operators: an allowed one if there is any.
func (c *Chooser) Among(words ...string) string {
	if allowed := Where(words, c.Allows); len(allowed) > 0 {
		return Pick(c, allowed...)
	}
	return Pick(c, words...)
}

// AmongTexts picks one of some phrases of the language: one whose words are all allowed, if there is any.
func (c *Chooser) AmongTexts(texts ...string) string {
	if allowed := Where(texts, c.allowsWordsOf); len(allowed) > 0 {
		return Pick(c, allowed...)
	}
	return Pick(c, texts...)
}

func (c *Chooser) allowsWordsOf(text string) bool {
	isAvoided := func(token syntax.Token) bool { return c.avoided[token.Text] && c.lexicon.IsWord(token) }
	return len(c.avoided) == 0 || !slices.ContainsFunc(c.lexicon.Tokens(text), isAvoided)
}

func (c *Chooser) emphasis(topic string) int {
	if !c.Allows(topic) {
		return 0
	}
	hash := fnv.New64a()
	hash.Write([]byte(topic))
	return [...]int{0, 1, 1, 3}[scramble(c.mix^hash.Sum64())%4]
}

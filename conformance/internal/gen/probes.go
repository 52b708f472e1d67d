package gen

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// A Probe uses one construct so that a wrong version of it changes the output. Random code uses most constructs,
// but seldom so that they matter: it copies an object and never changes the copy, or compares unequal numbers.
//
// A probe's texts have holes. A hole is $ and a letter, which says what fills it. A digit may follow, and holes
// with the same letter and digit get the same text. An argument may follow, between « and ». Every language has:
//
//	$n  a number from 0 to 9      $p  one from 2 to 9      $q  a prime from 11 to 97
//	$o  the word of Each that this probe is for
type Probe struct {
	Each   string // optional: words with blanks between them. There is a probe for each
	Topics string // optional: what must be allowed, with commas between. The words of the texts must be too
	Needs  string // optional: declarations, for the top level of the program
	Text   string
}

// Holes says what fills each of a language's own holes, given its argument.
type Holes map[byte]func(argument string) string

// Plain makes the filler of a hole that has no argument.
func Plain(fill func() string) func(string) string { return func(string) string { return fill() } }

// Deal fills in some of a language's probes. They are dealt like cards, to one seed after another,
// so that a short series of programs has them all.
func (c *Chooser) Deal(probes []Probe, count int, holes Holes) (hand []Probe) {
	defer c.branch()()
	deck := Where(eachWord(probes), c.allowsProbe)
	if len(deck) == 0 {
		return nil
	}
	size, first := uint64(len(deck)), c.turn*uint64(count)
	for card := first; card != first+uint64(count>>c.halvings); card++ {
		shuffler := &Chooser{random: rand.NewPCG(scramble(card/size), size)}
		probe := Shuffled(shuffler, deck)[card%size]
		f := &filler{c, holes, map[string]string{}}
		hand = append(hand, Probe{Needs: f.fill(probe.Needs), Text: f.fill(probe.Text)})
	}
	return hand
}

// Fill fills the holes of one text.
func (c *Chooser) Fill(text string, holes Holes) string {
	return (&filler{c, holes, map[string]string{}}).fill(text)
}

func eachWord(probes []Probe) (all []Probe) {
	for _, p := range probes {
		if p.Each == "" {
			all = append(all, p)
		}
		for word := range strings.FieldsSeq(p.Each) {
			with := strings.NewReplacer("$o", word).Replace
			all = append(all, Probe{Topics: p.Topics, Needs: with(p.Needs), Text: with(p.Text)})
		}
	}
	return all
}

func (c *Chooser) allowsProbe(p Probe) bool {
	isAvoided := func(topic string) bool { return !c.Allows(topic) }
	return !slices.ContainsFunc(strings.Split(p.Topics, ", "), isAvoided) && c.allowsWordsOf(p.Needs+"\n"+p.Text)
}

// No number from 2 to 9 divides these, so a quotient or a remainder shows how it rounds.
var primes = []int{11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97}

type filler struct {
	*Chooser
	holes    Holes
	numbered map[string]string
}

func (f *filler) fill(text string) string {
	before, hole, found := strings.Cut(text, "$")
	if !found {
		return text
	}
	name := hole[:1]
	if len(hole) > 1 && syntax.IsDigit(rune(hole[1])) {
		name = hole[:2]
	}
	argument, after := cutArgument(hole[len(name):])
	filling, known := f.numbered[name]
	if !known {
		filling = f.filling(name[0], f.fill(argument))
	}
	if len(name) > 1 {
		f.numbered[name] = filling
	}
	return before + filling + f.fill(after)
}

func (f *filler) filling(letter byte, argument string) string {
	switch letter {
	case 'n':
		return strconv.Itoa(f.Below(10))
	case 'p':
		return strconv.Itoa(f.Between(2, 9))
	case 'q':
		return strconv.Itoa(Pick(f.Chooser, primes...))
	}
	return f.holes[letter](argument)
}

// cutArgument takes what stands between « and its matching » off the start of a text.
func cutArgument(text string) (argument, rest string) {
	if !strings.HasPrefix(text, "«") {
		return "", text
	}
	depth := 0
	for i, r := range text {
		switch r {
		case '«':
			depth++
		case '»':
			depth--
		}
		if depth == 0 {
			return text[len("«"):i], text[i+len("»"):]
		}
	}
	panic("a probe has a « with no »: " + text)
}

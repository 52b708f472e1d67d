package main

import (
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/derivation"
)

// The types here are the values of flags. Each checks its text, and says what to give instead.

// A count is a flag that takes a positive whole number.
type count[N int | int64] struct{ n *N }

func (c count[N]) String() string { return strconv.FormatInt(int64(*c.n), 10) }
func (count[N]) Type() string     { return "N" }

func (c count[N]) Set(text string) error {
	n, err := strconv.ParseInt(strings.NewReplacer("_", "", ",", "").Replace(text), 10, 64)
	if err != nil || n <= 0 {
		return errors.New("give a whole number above 0")
	}
	*c.n = N(n)
	return nil
}

// A size is a flag that takes bytes, with an optional binary unit.
type size struct{ bytes *int64 }

func (s size) String() string { return strconv.FormatInt(*s.bytes, 10) }
func (size) Type() string     { return "size" }

func (s size) Set(text string) error {
	number := strings.TrimRight(text, "KMGkmgiBb ")
	unit := strings.Trim(strings.ToLower(text[len(number):]), "ib ")
	shift, known := map[string]int{"": 0, "k": 10, "m": 20, "g": 30}[unit]
	amount, err := strconv.ParseFloat(number, 64)
	if bytes := math.Ldexp(amount, shift); err == nil && known && 1 <= bytes && bytes < math.MaxInt64/4 {
		*s.bytes = int64(bytes)
		tuneCollector(*s.bytes)
		return nil
	}
	return errors.New("give a size such as 512MiB or 2GiB")
}

// A duration is a flag that takes a time, or a bare number of seconds.
type duration struct{ time *time.Duration }

func (duration) Type() string { return "time" }

func (d duration) String() string {
	if *d.time == 0 {
		return "0"
	}
	return d.time.String()
}

func (d duration) Set(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	parsed, err := time.ParseDuration(text)
	if err != nil || parsed <= 0 {
		return errors.New("give a time such as 2s or 500ms")
	}
	*d.time = parsed
	return nil
}

// patterns is a flag that collects regular expressions.
type patterns struct{ list *[]*regexp.Regexp }

func (patterns) String() string { return "" }
func (patterns) Type() string   { return "regexp" }

func (p patterns) Set(text string) error {
	pattern, err := regexp.Compile(text)
	*p.list = append(*p.list, pattern)
	return err
}

// blanks is a flag that takes the parts of a derivation to leave blank.
type blanks struct{ *derivation.Blanks }

func (blanks) Type() string { return "parts" }

func (b blanks) Set(text string) (err error) {
	*b.Blanks, err = derivation.ParseBlanks(text)
	return err
}

// lines is a flag that takes a line or a range of lines.
type lines struct{ *spec.Lines }

func (lines) Type() string { return "lines" }

func (l lines) Set(text string) (err error) {
	*l.Lines, err = spec.ParseLines(text)
	return err
}

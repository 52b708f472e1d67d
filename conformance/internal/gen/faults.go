package gen

import "github.com/sem-lang/sem"

// faults places the one thing that a program does wrong on purpose.
type faults struct {
	aim    sem.Status
	sites  []site // the places that the generator has offered so far
	target site
}

type site struct {
	fault string
	index int
}

// Breaks offers a place to break the premise that it names. It is true once in an ill-typed program,
// and never in another.
func (c *Chooser) Breaks(premise string) bool { return c.aim == sem.StaticError && c.offer(premise) }

// Fails offers a place for the run-time error that it names. It is true once in a program that is to fail,
// and never in another.
func (c *Chooser) Fails(failure string) bool { return c.aim == sem.RuntimeError && c.offer(failure) }

func (c *Chooser) offer(fault string) bool {
	if !c.Allows(fault) {
		return false
	}
	here := site{fault, len(c.sites)}
	c.sites = append(c.sites, here)
	return here == c.target
}

// pickSite gives each fault the same chance, however many places there are for it.
func (c *Chooser) pickSite() site {
	seen := map[string]bool{}
	firsts := Where(Shuffled(c, c.sites), func(s site) bool {
		first := !seen[s.fault]
		seen[s.fault] = true
		return first
	})
	return Pick(c, firsts...)
}

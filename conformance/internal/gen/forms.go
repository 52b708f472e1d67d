package gen

const (
	defaultBudget = 40
	// maxDepth is the nesting of forms at which the simplest is certain. It grows likelier on the way there.
	maxDepth = 6
)

// A Form is one way to make a phrase.
type Form[Phrase any] struct {
	topic  string
	weight int
	build  func() Phrase
}

// Option returns a form. Its weight is scaled by how much the program favours the topic, unless that is "".
func Option[Phrase any](topic string, weight int, build func() Phrase) Form[Phrase] {
	return Form[Phrase]{topic, weight, build}
}

// If rules the form out unless it is possible here.
func (f Form[Phrase]) If(possible bool) Form[Phrase] {
	if !possible {
		f.weight = 0
	}
	return f
}

// Choose makes a phrase by one of the forms, at the cost of one unit of the budget.
// It falls back on the simplest, which must not recur without end.
func Choose[Phrase any](c *Chooser, simplest func() Phrase, forms ...Form[Phrase]) Phrase {
	defer c.branch()()
	var tickets []int
	for i, form := range forms {
		for range c.weight(form.topic, form.weight) {
			tickets = append(tickets, i)
		}
	}
	if c.budget <= 0 || len(tickets) == 0 || c.Below(maxDepth) < c.depth {
		return simplest()
	}
	c.budget--
	c.depth++
	defer func() { c.depth-- }()
	return forms[Pick(c, tickets...)].build()
}

func (c *Chooser) weight(topic string, base int) int {
	if topic == "" {
		return base
	}
	return base * c.emphasis(topic)
}

// Within makes a phrase on a budget of its own: at most so many forms.
func Within[Phrase any](c *Chooser, budget int, build func() Phrase) Phrase {
	defer c.branch()()
	defer func(outer int) { c.budget = outer }(c.budget)
	c.budget = max(budget>>c.halvings, min(budget, 1))
	return build()
}

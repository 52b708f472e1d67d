package grace

import "strings"

// The standard dialect has three families of control structures, each with as many parts as a program likes.
const (
	IfFamily    = "if"
	MatchFamily = "match"
	TryFamily   = "try"
)

// families spells the names of each family: a head, a middle that is repeated at least so many times, and perhaps a
// tail.
var families = []struct {
	name, head, middle, tail string
	least                    int
}{
	{IfFamily, "if(_)then(_)", "elseif(_)then(_)", "else(_)", 0},
	{MatchFamily, "match(_)", "case(_)", "else(_)", 1},
	{TryFamily, "try(_)", "catch(_)", "finally(_)", 0},
}

// CommonControls are the members that a message may suggest, and that the bundle lists.
var CommonControls = []string{
	"if(_)then(_)", "if(_)then(_)else(_)", "if(_)then(_)elseif(_)then(_)", "if(_)then(_)elseif(_)then(_)else(_)",
	"match(_)case(_)", "match(_)case(_)else(_)", "try(_)catch(_)", "try(_)finally(_)", "try(_)catch(_)finally(_)",
}

// ControlFamily returns the family that has a name, or "".
func ControlFamily(name string) string {
	for _, family := range families {
		rest, begins := strings.CutPrefix(name, family.head)
		rest = strings.TrimSuffix(rest, family.tail)
		count := len(rest) / len(family.middle)
		if begins && count >= family.least && rest == strings.Repeat(family.middle, count) && name != "try(_)" {
			return family.name
		}
	}
	return ""
}

package notation

import (
	"slices"
	"strings"
)

// longerLists returns the readings of a list that starts with the given items.
func (p *parser) longerLists(hole *Hole, f partial, items []reading) []reading {
	end, next := f.end, f.end
	if len(items) > 0 {
		end, next = items[len(items)-1].end, items[len(items)-1].end
		if separator := strings.TrimSpace(hole.separator); separator != "" {
			next = p.word(end, separator)
		}
	}
	var found []reading
	if list, ok := listOf(items, end); ok {
		found = append(found, list)
	}
	if next < 0 {
		return found
	}
	following := p.fillings(hole, f, next)
	if after := p.word(next, ellipsis); after >= 0 && p.work <= maxWork {
		dots := &Ellipsis{Extent: Extent{skipSpace(p.text, next), after}}
		following = append(following, reading{expr: dots, end: after})
	}
	for _, item := range following {
		found = append(found, p.longerLists(hole, f, append(slices.Clip(items), item))...)
	}
	return found
}

// listOf makes a sequence, in which an ellipsis takes in the items on both sides of it. They must suggest a series.
func listOf(items []reading, end int) (reading, bool) {
	exprs, list := combine(items)
	for i := 1; i < len(exprs)-1; i++ {
		if _, ok := exprs[i].(*Ellipsis); !ok {
			continue
		}
		series := between(exprs[i-1], exprs[i+1])
		if series == nil {
			return list, false
		}
		exprs = slices.Replace(exprs, i-1, i+2, Expr(series))
		i--
	}
	sequence := &Sequence{Extent{end, end}, exprs}
	if len(exprs) > 0 {
		sequence.Start = exprs[0].Where().Start
	}
	list.expr, list.end = sequence, end
	return list, true
}

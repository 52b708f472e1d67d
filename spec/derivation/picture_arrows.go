package derivation

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec/internal/quote"
	"github.com/sem-lang/sem/spec/replay"
)

// Graphviz arranges a small picture well. In a crowded one, only a spanning tree of the arrows decides the columns,
// so that a list reads from left to right whatever else points into it. A long list wraps as text does, to keep the
// shape of a slide, and an arrow that does not lead to the next column is left to the name in its cell.

const (
	maxUncrowded = 16 // boxes
	leastColumns = 7
	spareColumns = 3 // are used if they save wrapping
)

// An arrow leads from an entry of a box, or of the calls if from is 0, to the box to which it refers.
type arrow struct {
	from, port int
	entry
}

// A spot is where the spanning tree puts a box.
type spot struct {
	port  int // of the arrow that puts it there, or 0 if only the calls that are left out reach it
	depth int // in the tree; the calls have 0
}

// spanningTree lets each box place all that it refers to, but the calls leave a box to the list that it is in.
func (d *drawing) spanningTree() map[int]spot {
	tree := map[int]spot{0: {}}
	var grow func(arrows []arrow, depth int)
	grow = func(arrows []arrow, depth int) {
		var placed []int
		for _, a := range arrows {
			if _, known := tree[a.Value.Box]; !known {
				tree[a.Value.Box], placed = spot{a.port, depth}, append(placed, a.Value.Box)
				d.branches[a.from]++
			}
		}
		for _, box := range placed {
			grow(d.arrows[box], depth+1)
		}
	}
	for _, a := range d.arrows[0] {
		grow([]arrow{a}, 1)
	}
	for _, box := range slices.Sorted(maps.Keys(d.boxes)) {
		grow([]arrow{{entry: entry{Value: replay.Value{Box: box}}}}, 1)
	}
	return tree
}

// drawArrows returns how many it left out.
func (d *drawing) drawArrows() (undrawn int) {
	tree, crowded := d.spanningTree(), len(d.boxes) > maxUncrowded
	columns := max(leastColumns, int(math.Ceil(math.Sqrt(float64(len(d.boxes))))))
	deepest := 0
	for _, s := range tree {
		deepest = max(deepest, s.depth)
	}
	if deepest > columns+spareColumns {
		crowded = true
	} else {
		columns += spareColumns
	}
	band := func(s spot) int { return max(s.depth-1, 0) / columns }
	byDepth := func(a, b int) int { return cmp.Or(tree[a].depth-tree[b].depth, tree[a].port-tree[b].port, a-b) }
	var margin []string // the nodes at which wrapped lists go on
	for _, box := range slices.SortedFunc(maps.Keys(tree), byDepth) {
		if box != 0 && tree[box].port == 0 {
			fmt.Fprintf(d.out, "  b0 -> b%d [style=invis]\n", box)
		}
		for _, a := range d.arrows[box] {
			switch from, to := tree[box], tree[a.Value.Box]; {
			case !crowded:
				d.drawArrow(a.tail(), a.head(), a, "")
			case to.port == a.port && band(from) == band(to):
				d.drawArrow(a.tail(), d.levelHead(a), a, "weight=8")
			case to.port == a.port:
				margin = append(margin, d.drawWrapped(a))
			case band(from) == band(to) && to.depth == from.depth+1:
				d.drawArrow(a.tail(), a.head(), a, "")
			default:
				undrawn++
			}
		}
	}
	if len(margin) > 0 {
		d.drawMargin(margin, tree)
	}
	return undrawn
}

func (a arrow) tail() string { return fmt.Sprintf("b%d:p%d:e", a.from, a.port) }
func (a arrow) head() string { return fmt.Sprintf("b%d:top:w", a.Value.Box) }

// levelHead keeps a list level, by ending an arrow at the row that has the name of the one where it starts.
func (d *drawing) levelHead(a arrow) string {
	row := slices.IndexFunc(d.boxes[a.Value.Box].Slots, func(e entry) bool { return e.Name == a.Name })
	// A box with two arrows, as that of a tree has, cannot be level with both.
	if row < 0 || a.from == 0 || d.branches[a.from] > 1 {
		return a.head()
	}
	return fmt.Sprintf("b%d:s%d:w", a.Value.Box, row)
}

func (d *drawing) drawArrow(tail, head string, a arrow, attributes string) {
	if a.Changed {
		attributes += ` color="` + changeInk + `" penwidth=1.8`
	}
	fmt.Fprintf(d.out, "  %s -> %s [%s]\n", tail, head, strings.TrimSpace(attributes))
}

// drawWrapped breaks an arrow in two, and returns the node at which it goes on.
func (d *drawing) drawWrapped(a arrow) string {
	out, in := fmt.Sprintf("out%d", a.port), fmt.Sprintf("in%d", a.port)
	const look = `fontsize=9, fontcolor="` + faintInk + `"`
	fmt.Fprintf(d.out, "  %s [label=\"⋯\", %s]\n", out, look)
	fmt.Fprintf(d.out, "  %s [label=\"⋯ from %s \", %s]\n", in, quote.DOT(d.boxes[a.from].Label), look)
	d.drawArrow(a.tail(), out, a, "weight=8 arrowhead=none")
	d.drawArrow(in, d.levelHead(a), a, "weight=8")
	return in
}

// drawMargin puts the wrapped lists in their order, below the boxes that the calls place.
func (d *drawing) drawMargin(margin []string, tree map[int]spot) {
	var column []string
	for _, a := range d.arrows[0] {
		if tree[a.Value.Box].port == a.port {
			column = append(column, fmt.Sprintf("b%d", a.Value.Box))
		}
	}
	fmt.Fprintf(d.out, "  { rank=same; %s [style=invis] }\n", strings.Join(append(column, margin...), " -> "))
}

package types_test

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/sem-lang/sem/types"
)

// ancestors is the definition that the hierarchy's numbering must agree with.
func ancestors(c *types.Class) (line []*types.Class) {
	for ; c != nil; c = c.Parent {
		line = append(line, c)
	}
	return line
}

func randomHierarchy(random *rand.Rand) *types.Hierarchy {
	const size = 12
	headings := []types.Heading{{Name: "0"}}
	for i := 1; i < size; i++ { // Some parents are missing, and some are on cycles.
		headings = append(headings, types.Heading{
			Name: strconv.Itoa(i), Parent: strconv.Itoa(random.IntN(min(i+2, size+1))),
		})
	}
	return types.NewHierarchy(headings, "0")
}

func TestLookupFindsTheNearestAncestor(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		h := randomHierarchy(random)
		var members types.Members[string]
		declares := map[*types.Class]bool{}
		for _, c := range h.Ordered {
			if declares[c] = random.IntN(3) == 0; declares[c] {
				members.Declare(c, "m", c.Name)
			}
		}
		for _, c := range h.Ordered {
			var want *types.Class
			for _, ancestor := range ancestors(c) {
				if want == nil && declares[ancestor] {
					want = ancestor
				}
			}
			if _, got := members.Lookup(c, "m"); got != want {
				t.Fatalf("class %s finds m in %v, not in %v", c.Name, got, want)
			}
		}
	}
}

func TestJoinIsTheNearestCommonAncestor(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		h := randomHierarchy(random)
		a, b := h.Ordered[random.IntN(len(h.Ordered))], h.Ordered[random.IntN(len(h.Ordered))]
		left, right := ancestors(a), ancestors(b)
		var want *types.Class
		for i := 1; i <= min(len(left), len(right)) && left[len(left)-i] == right[len(right)-i]; i++ {
			want = left[len(left)-i]
		}
		if got := a.Join(b); got != want || a.Extends(b) != (want == b) {
			t.Fatalf("%s ⊔ %s is %s, not %s", a.Name, b.Name, got.Name, want.Name)
		}
	}
}

func TestBrokenClasses(t *testing.T) {
	h := types.NewHierarchy([]types.Heading{
		{Name: "Heir", Parent: "B"},
		{Name: "A", Parent: "B"},
		{Name: "B", Parent: "A"},
		{Name: "Orphan", Parent: "Missing"},
		{Name: "Root"},
	}, "")
	for name, want := range map[string]bool{"Heir": true, "A": true, "B": true, "Orphan": true, "Root": false} {
		if h.Class(name).Broken != want {
			t.Errorf("%s: Broken is %t", name, !want)
		}
	}
	if cycles := h.Class("Heir").Cycle + "|" + h.Class("A").Cycle + "|" + h.Class("B").Cycle; cycles != "|A → B → A|" {
		t.Errorf("the cycle is reported as %q", cycles)
	}
}

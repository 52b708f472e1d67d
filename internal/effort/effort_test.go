package effort

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestSampleTakesTheSameItemFromEachStretch(t *testing.T) {
	items := []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}
	got := sample(items, 4)
	if len(got) != 3 || got[0] > 3 || got[1]/4 != 1 || got[2] < 8 || !slices.Equal(got, sample(items, 4)) {
		t.Errorf("one in four is %v", got)
	}
	if got := sample(items, 1); !slices.Equal(got, items) {
		t.Errorf("one in one is %v", got)
	}
	if got := Sample(items, 100); len(got) != Pick(1, len(items)) {
		t.Errorf("one in a hundred is %v", got)
	}
}

func TestEntriesKeepTheirValues(t *testing.T) {
	got := maps.Collect(Entries(map[string]string{"a": "A", "b": "B", "c": "C"}, 3))
	if len(got) != Pick(1, 3) {
		t.Errorf("one in three is %v", got)
	}
	for name, value := range got {
		if value != strings.ToUpper(name) {
			t.Errorf("%s has %s", name, value)
		}
	}
}

package term

import (
	"maps"
	"testing"

	"pgregory.net/rapid"
)

// Every version of a Map must keep agreeing with a copy of a Go map that was made at the same time.
func TestMapsArePersistent(t *testing.T) {
	keys := rapid.OneOf(
		rapid.Map(rapid.IntRange(0, 40), func(i int) Term { return Location(i) }),
		rapid.Map(rapid.StringMatching(`[a-d]{1,2}`), func(s string) Term { return Name(s) }))
	rapid.Check(t, func(t *rapid.T) {
		versions, models := []*Map{EmptyMap(Opaque)}, []map[Term]Term{{}}
		for range rapid.IntRange(1, 30).Draw(t, "updates") {
			from := rapid.IntRange(0, len(versions)-1).Draw(t, "from")
			key, value := keys.Draw(t, "key"), Int(rapid.IntRange(0, 1).Draw(t, "value"))
			model := maps.Clone(models[from])
			model[key] = value
			versions, models = append(versions, versions[from].With(key, value)), append(models, model)
		}
		for i, m := range versions {
			entries := map[Term]Term{}
			for _, entry := range m.Entries() {
				entries[entry.Key] = m.Get(entry.Key)
			}
			if !maps.Equal(entries, models[i]) || m.Len() != len(entries) || m.Get(m.Unused()) != nil {
				t.Fatalf("version %d has %v, want %v", i, entries, models[i])
			}
			for j, other := range versions {
				if m.Equal(other) != maps.Equal(models[i], models[j]) {
					t.Fatalf("Equal is wrong about %v and %v", models[i], models[j])
				}
			}
		}
	})
}

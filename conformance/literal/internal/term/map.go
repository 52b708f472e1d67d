package term

import (
	"cmp"
	"math/bits"
	"slices"
)

// A Map is a finite function: an environment or a store. An update gives a new map, which shares most of the old.
type Map struct {
	sort   *Sort
	root   *branch
	size   int
	unused Location // above every location among the keys
}

// An Entry is a key with its value.
type Entry struct{ Key, Value Term }

// A branch holds one entry. The next two bits of any other key's hash choose the branch below that leads to it.
type branch struct {
	Entry
	age   int // how many keys the map had before this one
	below [4]*branch
}

// EmptyMap returns the map of a sort that has no keys.
func EmptyMap(sort *Sort) *Map { return &Map{sort: sort} }

// Sort returns the sort that the map was made with.
func (m *Map) Sort() *Sort { return m.sort }

// Len returns the number of keys.
func (m *Map) Len() int { return m.size }

// Unused returns the location after the last that is a key.
func (m *Map) Unused() Location { return m.unused }

// Get returns the value at a key, or nil.
func (m *Map) Get(key Term) Term {
	for b, path := m.root, hash(key); b != nil; b, path = b.below[path%4], path/4 {
		if Equal(b.Key, key) {
			return b.Value
		}
	}
	return nil
}

// With returns the map that differs from this one at one key.
func (m *Map) With(key, value Term) *Map {
	updated := *m
	updated.root = updated.put(m.root, Entry{key, value}, hash(key))
	if l, ok := key.(Location); ok {
		updated.unused = max(m.unused, l+1)
	}
	return &updated
}

func (m *Map) put(b *branch, entry Entry, path uint64) *branch {
	if b == nil {
		m.size++
		return &branch{Entry: entry, age: m.size - 1}
	}
	copied := *b
	if Equal(b.Key, entry.Key) {
		copied.Value = entry.Value
	} else {
		copied.below[path%4] = m.put(b.below[path%4], entry, path/4)
	}
	return &copied
}

func hash(key Term) uint64 {
	if l, ok := key.(Location); ok {
		return pathTo(l)
	}
	// This is FNV-1a, folded because its low bits, which a map uses first, are the poorest.
	const offset, prime = 14695981039346656037, 1099511628211
	sum := uint64(offset)
	for _, c := range []byte(key.String()) {
		sum = (sum ^ uint64(c)) * prime
	}
	return sum ^ sum>>32
}

// pathTo is a location's length in pairs of bits, and then those pairs from the highest down. A run mostly uses its
// latest locations, which thus share the branches above them and keep those in the processor's cache.
func pathTo(l Location) uint64 {
	pairs := (bits.Len64(uint64(l)) + 1) / 2
	return bits.Reverse64(uint64(l)<<(64-2*pairs))<<4 | uint64(pairs)
}

// All yields the entries in no particular order.
func (m *Map) All(yield func(Entry) bool) {
	m.root.differences(nil, func(b *branch) bool { return yield(b.Entry) })
}

// Since returns the entries that an earlier map lacks or has another value for, oldest key first.
func (m *Map) Since(earlier *Map) []Entry {
	var changed []*branch
	m.root.differences(earlier.root, func(b *branch) bool {
		if !earlier.has(b) {
			changed = append(changed, b)
		}
		return true
	})
	slices.SortFunc(changed, func(a, b *branch) int { return cmp.Compare(a.age, b.age) })
	entries := make([]Entry, len(changed))
	for i, b := range changed {
		entries[i] = b.Entry
	}
	return entries
}

// Entries returns the entries, oldest key first.
func (m *Map) Entries() []Entry { return m.Since(&Map{}) }

// Equal reports whether the other term is a map with the same entries.
func (m *Map) Equal(other Term) bool {
	n, ok := other.(*Map)
	return ok && m.size == n.size && m.root.differences(n.root, n.has)
}

func (m *Map) has(b *branch) bool {
	value := m.Get(b.Key)
	return value != nil && Equal(value, b.Value)
}

// differences visits the branches that are not shared with another tree, for as long as visit returns true.
func (b *branch) differences(other *branch, visit func(*branch) bool) bool {
	if b == nil || b == other {
		return true
	}
	var beside [4]*branch
	if other != nil {
		beside = other.below
	}
	for i, below := range b.below {
		if !below.differences(beside[i], visit) {
			return false
		}
	}
	return visit(b)
}

// String shows the keys alone, since the values of a store may lead to more text than anyone would read.
func (m *Map) String() string {
	const most = 8
	if m.size > most {
		return "[…]"
	}
	keys := ListOf(m.Entries(), func(e Entry) Term { return e.Key })
	return "[" + keys.Join(", ", func(key Term) string { return key.String() + " ↦ …" }) + "]"
}

// Sort returns [Opaque].
func (Entry) Sort() *Sort { return Opaque }

func (e Entry) String() string { return e.Key.String() + " ↦ " + e.Value.String() }

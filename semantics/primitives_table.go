package semantics

import "github.com/sem-lang/sem/syntax/core"

func init() {
	define(map[*core.Primitive]delta{
		core.Table:         {general: newTable},
		core.TableKeys:     {unary: tableKeys},
		core.TableValues:   {unary: tableValues},
		core.TablePosition: {binary: tablePosition},
		core.TablePut:      {general: tablePut},
		core.TableRemove:   {binary: tableRemove},
		core.IsScalar:      {unary: isScalar},
	})
}

const aTable = "a table"

// A table is two arrays of one length, and the position of each key. Go's maps are quickest with one kind of key each.
type table struct {
	header
	keys, values array

	numbers map[uint64]int
	strings map[string]int
	others  map[value]int
}

func (t *table) position(key value) int {
	switch {
	case key.isFloat():
		return t.numbers[numberKey(key)]
	case key.isText():
		return t.strings[key.text().s]
	}
	return t.others[key]
}

// place records the position of a key, or with 0 that it has none.
func (t *table) place(key value, position int) {
	switch {
	case key.isFloat():
		record(&t.numbers, numberKey(key), position)
	case key.isText():
		record(&t.strings, key.text().s, position)
	default:
		record(&t.others, key, position)
	}
}

// numberKey makes one key of 0 and −0.
func numberKey(x value) uint64 {
	if x.float() == 0 {
		return 0
	}
	return x.bits
}

func record[Key comparable](positions *map[Key]int, key Key, position int) {
	switch {
	case position == 0:
		delete(*positions, key)
	case *positions == nil:
		*positions = map[Key]int{key: position}
	default:
		(*positions)[key] = position
	}
}

func newTable(f *frame, _ *site, _ []value) value {
	f.m.allocated(4 * thingSize)
	empty := array{header: header{shape: arrayShape}}
	return (&table{header: header{shape: tableShape}, keys: empty, values: empty}).value()
}

func tableKeys(f *frame, at *site, t value) value {
	if t.table() == nil {
		return f.wrongKind(at, aTable, t)
	}
	return t.table().keys.value()
}

func tableValues(f *frame, at *site, t value) value {
	if t.table() == nil {
		return f.wrongKind(at, aTable, t)
	}
	return t.table().values.value()
}

func tablePosition(f *frame, at *site, t, key value) value {
	if t.table() == nil {
		return f.wrongKind(at, aTable, t)
	}
	return numberValue(t.table().position(key))
}

func tablePut(f *frame, at *site, operands []value) value {
	t, key, v := operands[0].table(), operands[1], operands[2]
	if t == nil {
		return f.wrongKind(at, aTable, operands[0])
	}
	if position := t.position(key); position > 0 {
		t.values.elements[position-1] = v
		t.keys.revision++
		t.values.revision++
		return unit
	}
	f.m.allocated(thingSize)
	if !f.makeRoom(at, &t.keys) || !f.makeRoom(at, &t.values) {
		return halted.result()
	}
	t.keys.push(key)
	t.values.push(v)
	t.place(key, len(t.keys.elements))
	return unit
}

func tableRemove(f *frame, at *site, v, p value) value {
	t := v.table()
	if t == nil {
		return f.wrongKind(at, aTable, v)
	}
	count := len(t.keys.elements)
	i, ok := p.indexAmong(count)
	if !ok {
		return f.noPosition(at, p, count)
	}
	t.place(t.keys.elements[count-1], i+1)
	t.place(t.keys.elements[i], 0)
	t.keys.replaceWithLast(i)
	t.values.replaceWithLast(i)
	return unit
}

func (a *array) replaceWithLast(i int) {
	last := len(a.elements) - 1
	a.elements[i], a.elements[last] = a.elements[last], unset
	a.elements = a.elements[:last]
	a.revision++
}

func isScalar(_ *frame, _ *site, v value) value {
	return boolValue(v.isFloat() || v.isText() || v.isBool())
}

package o

import (
	"fmt"
	"strconv"
)

// state is a row of the thesis's table: the machine when it has loaded an instruction and not yet executed it.
func (m *machine) state(i instruction) []string {
	return []string{
		strconv.Itoa(m.pc), i.String(), m.showWords(m.stack), strconv.Itoa(m.b),
		m.showTables(), m.host.Table.List(len(m.heap), m.showObject), strconv.Itoa(len(m.heap)),
	}
}

func (m *machine) showWords(words []word) string {
	const maxBits = 256
	return m.host.Table.List(len(words), func(i int) string {
		if n := words[i].large; n != nil && n.BitLen() > maxBits && !m.host.Table.Whole {
			return fmt.Sprintf("<%d bits>", n.BitLen())
		}
		return words[i].String()
	})
}

// showTables shows the method tables that exist so far. The code creates them from the last class down.
func (m *machine) showTables() string {
	first := len(m.tables)
	for first > 0 && m.tables[first-1] != nil {
		first--
	}
	return m.host.Table.List(len(m.tables)-first, func(i int) string {
		table := m.tables[first+i]
		return fmt.Sprintf("(%d,%s)", first+i, m.host.Table.List(len(table.order), table.pair))
	})
}

func (m *machine) showObject(address int) string {
	end := len(m.fields)
	if address+1 < len(m.heap) {
		end = m.heap[address+1].start
	}
	o := m.heap[address]
	return fmt.Sprintf("(%d,OBJ %d %s)", address, o.class, m.showWords(m.fields[o.start:end]))
}

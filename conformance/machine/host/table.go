package host

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/spec"
)

// pageRows is how many rows a table holds back in order to align them.
const pageRows = 1000

// A Table writes the states of a machine as they come, one row for each instruction that is about to be executed.
type Table struct {
	// Whole says that nothing is to be abbreviated.
	Whole bool

	out     *bufio.Writer
	isJSON  bool
	columns []string
	widths  []int
	page    [][]string
	rows    int
}

// NewTable returns a table in aligned text, or as a JSON array of objects.
func NewTable(w io.Writer, format spec.Format, whole bool) (*Table, error) {
	if err := format.OneOf(spec.Text, spec.JSON); err != nil {
		return nil, err
	}
	return &Table{Whole: whole, out: bufio.NewWriter(w), isJSON: format == spec.JSON}, nil
}

// Head names the columns that follow the number of the step.
func (t *Table) Head(columns ...string) {
	t.columns = append([]string{"Step"}, columns...)
	t.widths = make([]int, len(t.columns))
	if t.isJSON {
		t.out.WriteString("[")
	} else {
		t.hold(t.columns)
	}
}

// Row adds the next state.
func (t *Table) Row(cells ...string) {
	cells = append([]string{strconv.Itoa(t.rows)}, cells...)
	if t.isJSON {
		t.writeObject(cells)
	} else {
		t.hold(cells)
	}
	t.rows++
}

// writeObject writes a row as JSON. A cell that holds one integer becomes a number, and any other a string.
func (t *Table) writeObject(cells []string) {
	members := make([]string, len(cells))
	for i, cell := range cells {
		value := []byte(cell)
		if _, err := strconv.Atoi(cell); err != nil {
			value, _ = json.Marshal(cell)
		}
		members[i] = fmt.Sprintf("%q: %s", strings.ToLower(t.columns[i]), value)
	}
	if t.rows > 0 {
		t.out.WriteString(",")
	}
	fmt.Fprintf(t.out, "\n  {%s}", strings.Join(members, ", "))
}

func (t *Table) hold(cells []string) {
	for i, cell := range cells {
		t.widths[i] = max(t.widths[i], utf8.RuneCountInString(cell))
	}
	t.page = append(t.page, cells)
	if len(t.page) == pageRows {
		t.writePage()
	}
}

func (t *Table) writePage() {
	for _, cells := range t.page {
		last := len(cells) - 1
		for i, cell := range cells[:last] {
			t.out.WriteString(cell + strings.Repeat(" ", t.widths[i]+2-utf8.RuneCountInString(cell)))
		}
		t.out.WriteString(cells[last] + "\n")
	}
	t.page = t.page[:0]
}

// flush passes on the pages that are complete, so that the alignment does not depend on the clock.
func (t *Table) flush() error {
	if t == nil {
		return nil
	}
	return t.out.Flush()
}

// Close ends the table. If no machine was run, nothing has been written.
func (t *Table) Close() error {
	t.writePage()
	if t.isJSON && t.columns != nil {
		t.out.WriteString("\n]\n")
	}
	return t.flush()
}

// maxItems keeps a row short, however deep the stack or full the heap.
const maxItems = 40

// List writes a sequence of n items as [a,b,c]. Of a long one it gives the last items and a count of the rest.
func (t *Table) List(n int, item func(int) string) string {
	var items []string
	first := 0
	if n > maxItems && !t.Whole {
		first = n - maxItems
		items = append(items, fmt.Sprintf("…%d more", first))
	}
	for i := first; i < n; i++ {
		items = append(items, item(i))
	}
	return "[" + strings.Join(items, ",") + "]"
}

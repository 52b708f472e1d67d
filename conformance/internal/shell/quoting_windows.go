package shell

// quoting follows the quotes of a script as cmd.exe reads it, byte by byte. It knows only double quotes.
type quoting struct{ open bool }

func (q *quoting) quoted() bool { return q.open }

func (q *quoting) read(b byte) {
	if b == '"' {
		q.open = !q.open
	}
}

// expansion returns the text that stands here for exactly the value of a variable.
func (q *quoting) expansion(variable string) string {
	if q.open {
		return "%" + variable + "%"
	}
	return `"%` + variable + `%"`
}

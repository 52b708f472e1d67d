//go:build unix

package shell

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/lazy"
)

// quoting follows the quotes of a script as the shell reads it, byte by byte.
type quoting struct {
	open    []opening // innermost last
	escaped bool      // the last byte was a backslash that protects the next
	text    []byte    // what has been read
}

// An opening is a quotation mark, or the start of a command substitution, that has not been closed.
type opening struct {
	mark byte // one of " ' ` (
	// script follows the quoted text if that is itself a script, as after sh -c.
	script *quoting
}

// takesScript matches what comes before a script for an inner shell. A shell may be the argument of another command,
// such as timeout, but eval is the shell's own only at the start of a command.
var takesScript = lazy.Compile(`((^|[\s/;&|(])(ba|da|k|z|a)?sh( +-\S+)* +-[a-z]*c|(^|[;&|(\n]) *eval) +$`)

func (q *quoting) innermost() opening {
	if len(q.open) == 0 {
		return opening{}
	}
	return q.open[len(q.open)-1]
}

func (q *quoting) quoted() bool { return len(q.open) > 0 || q.escaped }

func (q *quoting) read(b byte) {
	in := q.innermost()
	afterDollar := strings.HasSuffix(string(q.text), "$") && !strings.HasSuffix(string(q.text), `\$`)
	switch {
	case q.escaped:
		q.escaped = false
		if !strings.ContainsRune(specialInDoubleQuotes, rune(b)) {
			in.pass('\\')
		}
		in.pass(b)
	case b == in.mark && b != '(', b == ')' && in.mark == '(':
		q.open = q.open[:len(q.open)-1]
	case in.mark == '\'':
		in.pass(b)
	case b == '\\':
		q.escaped = true
	case b == '`', b == '(' && (afterDollar || in.mark == '('):
		q.open = append(q.open, opening{mark: b})
	case in.mark == '"':
		in.pass(b)
	case b == '"' || b == '\'':
		quote := opening{mark: b}
		if takesScript.Compiled().Match(q.text) {
			quote.script = &quoting{}
		}
		q.open = append(q.open, quote)
	}
	q.text = append(q.text, b)
}

func (o opening) pass(b byte) {
	if o.script != nil {
		o.script.read(b)
	}
}

const specialInDoubleQuotes = "\\\"$`"

// expansion returns the text that stands here for exactly the value of a variable.
// In a script for an inner shell, it is that shell which expands the variable.
func (q *quoting) expansion(variable string) string {
	switch in := q.innermost(); {
	case in.script != nil && in.mark == '"':
		return strings.NewReplacer(`\`, `\\`, `"`, `\"`, `$`, `\$`).Replace(in.script.expansion(variable))
	case in.script != nil:
		return strings.ReplaceAll(in.script.expansion(variable), `'`, `'\''`)
	case in.mark == '"':
		return "${" + variable + "}"
	case in.mark == '\'':
		return `'"$` + variable + `"'`
	}
	return `"$` + variable + `"`
}

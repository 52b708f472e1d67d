package shell

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/lazy"
)

// Substitute makes each placeholder in a script expand to exactly the value of its variable, whatever quotes
// surround it. The values themselves never enter the script, so none can be read as a command.
//
// The values are absolute paths, so a "./" before a placeholder is dropped.
func Substitute(script string, variables map[string]string) string {
	var (
		done  strings.Builder
		state quoting
	)
	for script != "" {
		rest := script
		if !wordGoesOn.MatchString(done.String()) {
			rest = strings.TrimPrefix(strings.TrimPrefix(script, "./"), `.\`)
		}
		if after, variable := cutPlaceholder(rest, variables); variable != "" {
			done.WriteString(state.expansion(variable))
			script = after
			continue
		}
		state.read(script[0])
		done.WriteByte(script[0])
		script = script[1:]
	}
	return done.String()
}

var wordGoesOn = lazy.Compile(`[\pL\pN_./\\}]$`)

func cutPlaceholder(text string, variables map[string]string) (after, variable string) {
	for placeholder, variable := range variables {
		if after, found := strings.CutPrefix(text, placeholder); found {
			return after, variable
		}
	}
	return text, ""
}

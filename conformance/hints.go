package conformance

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/conformance/internal/message"
	"github.com/sem-lang/sem/conformance/internal/outputs"
)

// hint says which flag the command seems to need, if its mismatch looks like a misunderstanding and not like a bug.
// Programs that are misunderstood in one way get the same words.
func (cmd Command) hint(c *Case, got Behaviour, symptom Symptom) string {
	for _, preset := range presets {
		mayHelp := preset.language == c.Language && cmd.Preset == "" && len(cmd.Banners)+len(cmd.Errors) == 0
		if mayHelp && preset.sign.MatchString(startOf(got.Output, searchedBytes)+"\n"+got.Transcript) {
			return fmt.Sprintf("these look like the messages of %[1]s; add --preset %[1]s", preset.name)
		}
	}
	if symptom == Crash && c.Phase != "" && strings.HasSuffix(got.Message, "(exit status 255)") {
		return "a status of 128 or more is a crash; if it reports errors by exit(-1), end the command with " +
			"|| exit $(($? == 255 ? 1 : $?))"
	}
	if symptom != WrongOutput && symptom != MissedError {
		return ""
	}
	want, output := "", c.significant(got.Output)
	if c.Output != nil {
		want = c.significant(*c.Output)
	}
	before, after, surrounded := around(want, output)
	if !surrounded {
		after = output[outputs.CommonPrefix(want, output):]
	}
	word := alarmIn(c, after)
	if word == "" && c.Phase != "" {
		word = alarmIn(c, got.Transcript)
	}
	switch {
	case word != "" && got.Status == sem.OK && (c.Phase != "" || !surrounded):
		return fmt.Sprintf("it prints an error but exits with 0; add --error '%s'", word)
	case word != "" && got.Status != sem.OK && surrounded && before == "":
		return fmt.Sprintf("it prints its error after the program's output; add --error '%s'", word)
	case !surrounded || symptom != WrongOutput:
		return ""
	case before == "" && c.Result != nil && strings.TrimSpace(after) == *c.Result:
		return "it prints the final value after the output; add --result"
	case before == "" && c.Phase != "":
		return flagFor("--error", "it prints its error after the program's output", c, "", after)
	}
	return flagFor("--banner", "the right output is there, with other text around it", c, before, after)
}

// around finds the expected output within the actual one, at its start, at its end or at the start of a line.
func around(want, output string) (before, after string, found bool) {
	if after, found := strings.CutPrefix(output, want); found {
		return "", after, true
	}
	if before, found := strings.CutSuffix(output, want); found && strings.HasSuffix(before, "\n") {
		return before, "", true
	}
	return strings.Cut(output, "\n"+want)
}

// alarmIn returns a word of a text that looks like part of an error message, and that the program does not hold.
func alarmIn(c *Case, text string) string {
	for line := range strings.Lines(startOf(text, searchedBytes)) {
		if word := message.Alarm(line); word != "" && !strings.Contains(string(c.Program.Text), word) {
			return strings.ReplaceAll(word, "'", ".")
		}
	}
	return ""
}

// opening matches the first words of a line, which are the likeliest to be the same for every program.
var opening = lazy.Compile(`\pL{2,}( \pL+){0,2}`)

// flagFor suggests a pattern for the extra lines, unless they may be the program's own output.
func flagFor(flag, why string, c *Case, before, after string) string {
	const most = 6
	var patterns []string
	for line := range strings.Lines(startOf(before, searchedBytes) + "\n" + startOf(after, searchedBytes)) {
		if strings.TrimSpace(line) == "" {
			continue
		}
		words := opening.Compiled().FindStringIndex(line)
		if words == nil || len(patterns) == most || !message.Of(line, c.Program, c.Language).SaysSomething() {
			return ""
		}
		lead, _, _ := strings.Cut(line[:words[1]], stemOf(c.baseName()))
		pattern := strings.ReplaceAll(regexp.QuoteMeta(strings.TrimRight(lead, " ")), "'", ".")
		if pattern != "" && !slices.Contains(patterns, pattern) {
			patterns = append(patterns, pattern)
		}
	}
	if len(patterns) == 0 {
		return ""
	}
	return fmt.Sprintf("%s; add %s '%s'", why, flag, strings.Join(patterns, "|"))
}

package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The answer is given only once the prompt has been seen.
func TestThePromptIsSeenWhenTheTraceIsNot(t *testing.T) {
	const program = `class Main inherits IO { main() : Object { { out_string("n? "); out_int(in_int() + 1); } }; };`
	path := filepath.Join(t.TempDir(), "ask.cl")
	if err := os.WriteFile(path, []byte(program), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, flag := range []string{"--format=html", "--format=text", "--literal"} {
		var trace strings.Builder
		command := exec.CommandContext(t.Context(), "sem", "trace", flag, path)
		command.Stdout = &trace
		keyboard, _ := command.StdinPipe()
		screen, _ := command.StderrPipe()
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		prompt := make([]byte, len("n? "))
		if _, err := io.ReadFull(screen, prompt); err != nil || string(prompt) != "n? " {
			t.Errorf("%s: the prompt is %q (%v)", flag, prompt, err)
		}
		_, _ = io.WriteString(keyboard, "41000\n") // Wait reports a run that has ended without it.
		if err := keyboard.Close(); err != nil {
			t.Error(err)
		}
		if err := command.Wait(); err != nil || !strings.Contains(trace.String(), "41001") {
			t.Errorf("%s: %v\n%.2000s", flag, err, &trace)
		}
	}
}

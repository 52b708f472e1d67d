package conformance

import (
	"testing"

	"github.com/sem-lang/sem"
)

func runCommand(t *testing.T, cmd Command, c *Case) Behaviour {
	t.Helper()
	b, err := cmd.Run(t.Context(), c, sem.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func caseExpecting(e Expectation) *Case {
	return &Case{Program: sem.Source{Name: "x.cl", Text: []byte("text")}, Language: "cool", Expectation: e}
}

// Every shell reads these commands alike.
func TestCommandIsJudgedByItsStatus(t *testing.T) {
	for line, want := range map[string]sem.Status{"exit 0": sem.OK, "exit 3": Failure, "exit 200": Crashed} {
		requireEqual(t, want, runCommand(t, Command{Line: line}, caseExpecting(Expectation{})).Status)
	}
	refused := runCommand(t, Command{Compile: "exit 1", Line: "exit 0"}, caseExpecting(Expectation{}))
	requireEqual(t, Refused, refused.Status)
}

package conformance

import (
	"testing"
	"time"

	"github.com/sem-lang/sem"
)

func TestCommandIsGivenAPathAsOneWord(t *testing.T) {
	c := caseExpecting(Expectation{})
	c.Program.Name = "a b&c.cl"
	for _, line := range []string{`type {}`, `type "{}"`, `type "{.}.cl"`, `type .\{}`} {
		if got := runCommand(t, Command{Line: line}, c); got != (Behaviour{Status: sem.OK, Output: "text"}) {
			t.Errorf("%s: got %+v", line, got)
		}
	}
}

func TestCommandIsStoppedAtTheTimeLimit(t *testing.T) {
	endless := Command{Line: "for /l %i in (1,1,2000000000) do @rem"}
	b, err := endless.Run(t.Context(), caseExpecting(Expectation{}), sem.Limits{Timeout: 100 * time.Millisecond})
	if err != nil {
		t.Fatal(err)
	}
	requireEqual(t, Runaway, b.Status)
}

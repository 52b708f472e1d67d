package literal

import (
	"context"
	"testing"

	"github.com/sem-lang/sem"
)

// BenchmarkCalls shows what running the rules' text costs, beside their functions.
func BenchmarkCalls(b *testing.B) {
	const text = `class Main {
		f(n : Int) : Int { if n < 2 then n else f(n - 1) + f(n - 2) fi };
		main() : Int { f(20) };
	};`
	type evaluator func(context.Context, []sem.Source, sem.Options) (*sem.Outcome, error)
	for name, eval := range map[string]evaluator{"functions": sem.Eval, "text": Eval} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				outcome, err := eval(b.Context(), []sem.Source{{Name: "f.cl", Text: []byte(text)}}, sem.Options{})
				if err != nil || outcome.Result == nil || *outcome.Result != "6765" {
					b.Fatal(outcome, err)
				}
			}
		})
	}
}

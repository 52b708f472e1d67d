package annotated

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

var programs = flag.Int64("programs", 12, "how many programs each property test generates")

func run(t *testing.T, program string) *sem.Outcome {
	t.Helper()
	sources := []sem.Source{{Name: "random.grace", Text: []byte(program)}}
	outcome, err := sem.Eval(t.Context(), sources, sem.Options{Limits: sem.Limits{Steps: 1_000_000}})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

// erase removes each annotation and each list of type arguments with a probability. Patterns stay, since they choose.
func erase(t *testing.T, program string, random *rand.Rand, probability float64) string {
	t.Helper()
	tree, diagnostics := ast.Parse(&source.File{Name: "random.grace", Text: program}, ast.Current)
	if diagnostics.HasErrors() {
		t.Fatal(diagnostics)
	}
	maybe := func(annotation *ast.Expr) {
		if random.Float64() < probability {
			*annotation = nil
		}
	}
	patterns := map[*ast.Parameter]bool{}
	syntax.Walk(tree, func(node syntax.Node) bool {
		switch n := node.(type) {
		case *ast.Variable:
			maybe(&n.Type)
		case *ast.Signature:
			maybe(&n.Result)
		case *ast.Part:
			if n.Word.Text == "case" || n.Word.Text == "catch" {
				patterns[n.Arguments[0].(*ast.Block).Parameters[0]] = true
			}
		case *ast.Parameter:
			if !patterns[n] {
				maybe(&n.Type)
			}
		case *ast.Named:
			if random.Float64() < probability {
				n.TypeArguments = nil
			}
		}
		return true
	})
	return ast.Print(tree)
}

// requireErasable is the gradual guarantee, for a program that has been accepted and has run to its end.
func requireErasable(t *testing.T, seed int64, program, output string) {
	t.Helper()
	random := rand.New(rand.NewPCG(uint64(seed), 0))
	for _, probability := range []float64{0.3, 1} {
		erased := erase(t, program, random, probability)
		if got := run(t, erased); got.Status != sem.OK || got.Stdout != output {
			t.Fatalf("seed %d, with fewer annotations, ends as %s %v, and prints\n%s\nfor\n%s\n%s",
				seed, got.Status, got.Diagnostics, got.Stdout, output, erased)
		}
	}
}

func TestWellTypedProgramsPassAndNeedNoAnnotations(t *testing.T) {
	t.Parallel()
	for seed := range *programs {
		program := WellTyped.Sound(gen.Order{Seed: seed})
		outcome := run(t, program)
		if outcome.Status != sem.OK {
			t.Fatalf("seed %d ends as %s %v:\n%s", seed, outcome.Status, outcome.Diagnostics, program)
		}
		requireErasable(t, seed, program, outcome.Stdout)
	}
}

// A program that is refused is also run without the checker, to show that the slips are of a kind that a run notices.
func TestAProgramThatPassesRaisesNoTypeError(t *testing.T) {
	t.Parallel()
	var accepted, refused, goWrong int64
	for seed := range *programs {
		program := Slipped.Sound(gen.Order{Seed: seed})
		switch outcome := run(t, program); outcome.Status {
		case sem.OK:
			accepted++
			requireErasable(t, seed, program, outcome.Stdout)
		case sem.StaticError:
			refused++
			unchecked := run(t, strings.Replace(program, "staticTypes", "standard", 1))
			if unchecked.Status == sem.RuntimeError {
				goWrong++
			} else if unchecked.Status != sem.OK {
				t.Fatalf("seed %d is not well formed: %v\n%s", seed, unchecked.Diagnostics, program)
			}
		default:
			t.Fatalf("seed %d passes, and ends as %s %v:\n%s", seed, outcome.Status, outcome.Diagnostics, program)
		}
	}
	t.Logf("%d are accepted and %d refused, of which %d go wrong when run unchecked", accepted, refused, goWrong)
	if 20*accepted < *programs || 20*goWrong < *programs {
		t.Error("the programs are too much alike to test the checker")
	}
}

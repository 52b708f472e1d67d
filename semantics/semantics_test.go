package semantics

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// The suite tests the rules through the languages.
// These tests are for what no language reaches, or reaches only by chance.

func evaluate(t *testing.T, body core.Term) Result {
	faults := map[core.Condition]string{core.DeadLabel: "dead", core.Unset: "{name} is unset"}
	words := &core.Vocabulary{Unit: "unit", True: "true", False: "false", Faults: faults}
	return Run(t.Context(), &core.Program{Body: body, Words: words}, Config{})
}

func TestEveryPrimitiveHasAMeaningOfItsArity(t *testing.T) {
	for _, p := range core.Primitives() {
		d := deltas[p]
		if d.general == nil && (d.unary == nil || !p.Accepts(1)) && (d.binary == nil || !p.Accepts(2)) {
			t.Errorf("%s(%s) has no meaning", p.Name, p.Parameters)
		}
	}
}

func TestAFaultThatTheLanguageLacksIsStuck(t *testing.T) {
	failure := evaluate(t, core.Add.Of(core.Int(1), core.String("2"))).Failure
	if failure == nil || failure.Kind != source.InternalError {
		t.Errorf("got %v", failure)
	}
}

// Unbounded arithmetic works in 64 bits when it can, so the edges of that range are where it can go wrong.
func TestIntegersAgreeWithExactArithmetic(t *testing.T) {
	floor := func(z, x, y *big.Int) *big.Int {
		fraction := new(big.Rat).SetFrac(x, y)
		return z.Div(fraction.Num(), fraction.Denom())
	}
	exact := map[*core.Primitive]func(z, x, y *big.Int) *big.Int{
		core.Add: (*big.Int).Add, core.Sub: (*big.Int).Sub, core.Mul: (*big.Int).Mul,
		core.Quot: (*big.Int).Quo, core.Rem: (*big.Int).Rem, core.FloorDiv: floor,
	}
	random := rand.New(rand.NewPCG(5, 6))
	nearEdge := func() *big.Int {
		n := new(big.Int).Lsh(big.NewInt(1), []uint{0, 1, 31, 32, 62, 63, 64}[random.IntN(7)])
		n.Add(n, big.NewInt(random.Int64N(3)-1))
		return n.Mul(n, big.NewInt(2*random.Int64N(2)-1))
	}
	for range 300 {
		x, y, count := nearEdge(), nearEdge(), random.UintN(66)
		require := func(p *core.Primitive, y, want *big.Int) {
			if got := evaluate(t, p.Of(core.BigInt{Value: x}, core.BigInt{Value: y})).Value; got != want.String() {
				t.Errorf("%s(%v, %v) is %s, not %v", p.Name, x, y, got, want)
			}
		}
		require(core.ShiftLeft, big.NewInt(int64(count)), new(big.Int).Lsh(x, count))
		require(core.ShiftRight, big.NewInt(int64(count)), new(big.Int).Rsh(x, count))
		for p, operation := range exact {
			if y.Sign() != 0 {
				require(p, y, operation(new(big.Int), x, y))
			}
		}
	}
}

func TestNotANumberDiffersFromItself(t *testing.T) {
	if got := evaluate(t, core.Same.Of(core.Float(math.NaN()), core.Float(math.NaN()))).Value; got != "false" {
		t.Errorf("got %s", got)
	}
}

func bind(name string, value, body core.Term) core.Term {
	return &core.Let{Bindings: []core.Binding{{Name: name, Value: value}}, Body: body}
}

func TestABreakFindsItsOwnRunOfALabel(t *testing.T) {
	// f(escape) opens a label. The outer call passes a break to its own label down to the inner call, which uses it.
	escape := &core.Lambda{Body: &core.Break{Label: "L", Value: core.String("outer")}}
	inner := &core.Apply{Function: core.Var("f"), Arguments: []core.Term{escape}}
	body := &core.Label{Name: "L", Body: &core.If{
		Test: core.Same.Of(core.Var("escape"), core.Unit{}),
		Then: core.Concat.Of(core.String("inner and "), inner),
		Else: &core.Apply{Function: core.Var("escape")},
	}}
	program := bind("f", nil, core.Seq{
		&core.Assign{Name: "f", Value: &core.Lambda{Parameters: []string{"escape"}, Body: body}},
		&core.Apply{Function: core.Var("f"), Arguments: []core.Term{core.Unit{}}},
	})
	if got := evaluate(t, program).Value; got != "outer" {
		t.Errorf("got %q", got)
	}
}

// Few calls can take much Go stack, which must count against the memory limit, since an overflow cannot be caught.
func TestDeepNestingInEndlessRecursionReachesTheMemoryLimit(t *testing.T) {
	var recursion core.Term = &core.Apply{Function: core.Var("f")}
	for range 1000 {
		recursion = core.Add.Of(core.Int(1), recursion)
	}
	program := &core.Program{Globals: []string{"f"}, Words: &core.Vocabulary{}, Body: core.Seq{
		&core.Assign{Name: "f", Value: &core.Lambda{Body: recursion}}, recursion,
	}}
	failure := Run(t.Context(), program, Config{Limits: Limits{Memory: 64 << 20}}).Failure
	if failure == nil || !strings.Contains(failure.Message, "--max-memory") {
		t.Errorf("got %v", failure)
	}
}

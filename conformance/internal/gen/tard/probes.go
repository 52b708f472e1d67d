package tard

import (
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/tard"
)

const probesPerProgram = 4

// probe writes statements. Their holes are those of every language, and $v for a new name.
func (g *generator) probe() []string {
	holes := gen.Holes{
		'v': gen.Plain(func() string { return g.Name("x") }),
		's': gen.Plain(func() string { return g.literal(ast.StringType) }),
	}
	return syntax.Map(g.Deal(probes, probesPerProgram, holes), func(p gen.Probe) string { return braces(p.Text) })
}

// A write of one value gives that value, so it shows when an operand is evaluated.
var probes = []gen.Probe{
	{Each: "+ - * /", Topics: "arithmetic", Text: `
		int $v1; $v1 = $q; write(write($v1) $o write($p), -$v1 $o $p, $v1 $o -$p, $v1 $o { $v1 = $p; }, $v1)`},
	{Each: "< <= > >= == !=", Topics: "comparison", Text: `
		int $v1; $v1 = $n; write(write($v1 + 1) $o write($v1), $v1 $o $v1, -$p $o $v1, $v1 $o { $v1 = $v1 + 1; })`},
	{Each: "== !=", Topics: "equality", Text: `
		write(true $o true, write(true) $o write(false), 'a' $o 'a', 'a' $o 'b')`},
	{Topics: "logic", Text: `write(write(true) && write(false), true && true, write(false) && true, false && false)`},
	{Topics: "logic", Text: `write(write(false) || write(true), false || false, write(true) || false, true || true)`},
	{Topics: "sign", Text: `write(-write($q), +write(-$p), -(-$p), !write(true), !write(false))`},
	{Topics: "if value", Text: `
		write(if (write(true)) write($q) else write($n), if (write(false)) write($q) else write($n));
		if (write(false)) write($n); if (write(true)) write($n)`},
	{Text: `
		int $v1; $v1 = 0; while (write({ $v1 = $v1 + 1; } < 3)) write($v1 * $p);
		while (write(false)) write(0); write($v1)`},
	{Topics: "shadowing", Text: `
		int $v1; string $v2; $v1 = write($q); $v2 = $s;
		write({ char $v1; $v1 = 'c'; write($v1); $v2; }, { $v1 = $v1 + 1; }, $v1)`},
	{Topics: "large integers", Text: `write(2147483647 + $p, -2147483647 - $p, 65536 * 65536 + $q, 46341 * 46341)`},
}

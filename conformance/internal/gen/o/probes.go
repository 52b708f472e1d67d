package o

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

const probesPerProgram = 3

// say lets an operand show when it is evaluated.
const say = `PROCEDURE say(INT n) RETURNS INT r { PRINTI n PRINTS ":" r := n }`

// probe writes blocks for the main program, and the classes and procedures that they need.
// Beside those of every language, their holes are:
//
//	$I«e», $B«b»  print an integer, or whether a condition holds
//	$A«e»         is e, and shows when it is evaluated
//	$C, $P        new names for a class and a procedure
func (g *generator) probe() (classes, procedures, blocks []string) {
	holes := gen.Holes{
		'I': printed,
		'B': func(b string) string { return "IF " + b + ` THEN PRINTS "yes" PRINTLNS ""` },
		'A': func(e string) string {
			if !g.Allows("procedures") {
				return "(" + e + ")"
			}
			if len(procedures) == 0 || procedures[0] != say {
				procedures = append([]string{say}, procedures...)
			}
			return "say(" + e + ")"
		},
		'C': gen.Plain(func() string { return g.Word("K") }),
		'P': gen.Plain(func() string { return g.Word("q") }),
	}
	for _, p := range g.Deal(probes, probesPerProgram, holes) {
		if strings.HasPrefix(strings.TrimSpace(p.Needs), "CLASS") {
			classes = append(classes, p.Needs)
		} else {
			procedures = append(procedures, p.Needs)
		}
		blocks = append(blocks, block(p.Text))
	}
	return classes, procedures, blocks
}

const (
	cell = `
		CLASS $C1(INT a, INT b) FIELDS INT n INT unset INIT { PRINTS "made" this.n := a * 10 + b } [
			METHOD mix(INT a, INT b) RETURNS INT r { this.n := this.n + 1 a := a * 10 r := this.n * 100 + a + b }
		]`
	family = `
		CLASS $C1() FIELDS INT n INIT this.n := 1 [
			METHOD name() RETURNS INT r r := 1
			METHOD relay() RETURNS INT r r := this.name() * 10 + this.n
		]
		CLASS $C2() SUBCLASSOF $C1 INIT this.n := 2 [ METHOD name() RETURNS INT r r := 2 ]
		CLASS $C3() SUBCLASSOF $C2 INIT PRINTS "third"`
)

var probes = []gen.Probe{
	{Each: "+ - *", Text: `$I«$A«$q» $o $A«$p»» $I«(-$q) $o $p $o $p»`},
	{Text: `$I«$A«$q» / $A«$p»» $I«(-$q) / (-$p)» $I«$q1 * $p1 / (-$p1)» $I«-$A«$q» / $p»`},
	{Each: "= < >", Text: `
		INT x x := $n $B«$A«x + 1» $o $A«x»» $B«x $o x» $B«-$p $o x» $B«NOT $A«x» $o x» $B«NOT x $o x + 1»`},
	{Topics: "large integers", Text: `
		$I«4294967296 * 4294967296 + $q» $I«-9223372036854775807 - $p» $B«4294967296 > 1»`},
	{Text: `INT x WHILE $A«x» < 2 DO { INT y y := y + $p $I«y» x := x + 1 } WHILE $A«x» < 0 DO x := 0 $I«x»`},
	{Topics: "shadowing", Text: `INT x x := $A«$q» { $I«x» INT x $I«x» x := $p } IF x > 0 THEN x := x + 1 $I«x»`},
	{Needs: `PROCEDURE $P1(INT a, INT b, INT c) RETURNS INT r { $I«r» a := a * 100 r := a + b * 10 + c }`,
		Text: `INT a a := $n $I«$P1(a, $A«$n», $P1($A«$n», 1, 2))» $I«a»`},
	{Needs: `PROCEDURE $P1(INT a) { INT b b := a * $p IF a > 0 THEN CALL $P1(a - 1) $I«b» }`, Text: `CALL $P1($A«2»)`},
	// The return parameter is a fresh declaration, whatever its name (3.3).
	{Needs: `PROCEDURE $P1(INT a, INT b) RETURNS INT a { $I«a» a := a + b }`, Text: `$I«$P1($q, $p)»`},
	{Needs: cell, Text: `OBJ $C1 x x := $C1($A«$n», $A«$p») $I«x.mix($A«$n», $A«$p»)» $I«x.n» $I«x.unset»`},
	{Needs: cell, Text: `
		OBJ $C1 x OBJ $C1 y OBJ $C1 z x := $C1($n, $n) y := x z := $C1($n, $n)
		y.n := $A«$q» + y.mix(1, 2) $I«x.n» $I«z.n» y := z $I«x.n»`},
	{Needs: family, Text: `
		OBJ $C1 x x := $C2() $I«x.name()» $I«x.relay()» x := $C3() $I«x.relay()» x := $C1() $I«x.name()»`},
	{Topics: "overloading", Needs: family + `
		CLASS $C4() INIT PRINTS "" [
			METHOD take(INT n, OBJ $C1 a) { $I«100 + n + a.n» }
			METHOD take(INT n, OBJ $C2 a) { $I«200 + n + a.n» }
		]`,
		Text: `OBJ $C4 x OBJ $C1 y x := $C4() y := $C2() CALL x.take($q, y) CALL x.take($q, $C3())`},
}

package cool

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

const probesPerProgram = 4

// holes has, beside those of every language:
//
//	$I«e», $B«e», $S«e», $T«e»  print an Int, a Bool, a String, or the class of an object
//	$A«e»                       is e, and shows when it is evaluated
//	$i, $b, $s                  random expressions of the basic types
//	$v, $C                      new names for a variable and a class
func (g *generator) holes() gen.Holes {
	printer := func(t *class) func(string) string { return func(e string) string { return g.print(t, "("+e+")") } }
	random := func(t *class) func(string) string {
		return func(string) string { return gen.Within(g.Chooser, 1, func() string { return g.expr(t) }) }
	}
	return gen.Holes{
		'I': printer(g.integer), 'B': printer(g.boolean), 'S': printer(g.text), 'T': printer(g.object),
		'A': g.announce,
		'i': random(g.integer), 'b': random(g.boolean), 's': random(g.text),
		'v': gen.Plain(func() string { return g.Name("x") }),
		'C': gen.Plain(func() string { return g.Name("K") }),
	}
}

// probe writes expressions for main, and keeps the classes that they need.
func (g *generator) probe() (expressions []string) {
	hand := g.Deal(probes, probesPerProgram, g.holes())
	if g.isVirginia {
		hand = append(hand, g.Deal(virginiaProbes, 1, g.holes())...)
	}
	for _, p := range hand {
		expressions = append(expressions, "("+strings.TrimSpace(p.Text)+")")
		g.probeClasses = append(g.probeClasses, p.Needs)
	}
	return expressions
}

// A class that a probe needs inherits IO, so that it can print as Main does.
const (
	cell = `
		class $C1 inherits IO {
			n : Int <- $A«$q»;
			next : $C1;
			get() : Int { n };
			put(m : Int) : SELF_TYPE { { n <- m; self; } };
			next() : $C1 { next };
			link(other : $C1) : SELF_TYPE { { next <- other; self; } };
		};`
	family = `
		class $C1 inherits IO { name() : String { "first" }; relay() : String { name() }; };
		class $C2 inherits $C1 { name() : String { "second" }; };
		class $C3 inherits $C2 { };
		class $C4 inherits $C3 { name() : String { "fourth/".concat(self@$C3.name()) }; };`
	mixer = `
		class $C1 inherits IO {
			n : Int <- $n;
			get() : Int { n };
			mix(a : Int, b : Int, c : Int) : Int { { n <- n + 1; a <- a * 100; a + b * 10 + c + get() * 1000; } };
		};`
)

var probes = []gen.Probe{
	{Each: "+ - * /", Topics: "arithmetic", Text: `
		let $v1 : Int <- $q in {
			$I«$A«$v1» $o $A«$p»»; $I«~$v1 $o $p»; $I«$v1 $o ~$p»; $I«$v1 $o ($v1 <- $p)»; $I«$v1»;
		}`},
	{Each: "< <= =", Topics: "comparison", Text: `
		let $v1 : Int <- $n in {
			$B«$A«$v1» $o $A«$v1»»; $B«~$p $o $v1»; $B«$v1 $o ~$p»; $B«$v1 $o ($v1 <- $v1 + 1)»;
		}`},
	{Text: `{ $I«~$A«$q»»; $I«~~$i»; $B«not $A«true»»; $B«not $A«false»»; }`},
	{Text: `let $v1 : Object in { $B«isvoid $A«$v1»»; $B«isvoid $A«$v1 <- 0»»; $B«isvoid ""»; $B«isvoid false»; }`},
	{Text: `
		let $v1 : String <- $s, $v2 : Object <- $v1.concat("a"), $v3 : Object <- $v1.concat("a") in {
			$B«$v2 = $v3»; $B«$v1 = $v1.concat("a")»; $B«"ab" = "ac"»; $B«(1 < 2) = true»; $B«$b = false»;
			$v2 <- 0; $v3 <- false; $B«$v2 = $v3»;
		}`},
	{Needs: cell, Text: `
		let $v1 : $C1 <- new $C1, $v2 : $C1 <- $v1, $v3 : $C1, $v4 : Object in {
			$B«$v1 = $v2»; $B«$v1 = new $C1»; $B«$v1 = $v3»; $B«$v3 = $v4»; $v2.put($p); $I«$v1.get()»;
		}`},
	{Needs: cell, Text: `
		let $v1 : $C1 <- (new $C1).put($p).link(new $C1), $v2 : $C1 <- $v1.copy() in {
			$I«$v2.get()»; $v2.put($q); $v2.next().put($n); $I«$v1.get()»; $I«$v1.next().get()»; $B«$v1 = $v2»;
		}`},
	{Text: `
		let $v1 : String <- $s.concat("abcde") in {
			$I«$v1.length()»; $S«$v1.substr(1, 3)»; $S«$v1.substr($v1.length(), 0)»;
			$S«$A«"x"».concat($A«$v1»)»; $S«$v1»;
		}`},
	{Needs: `class $C1 inherits IO { };`, Text: `
		let $v1 : $C1 <- new $C1 in { $B«$v1.out_int(~$q) = $v1»; $B«$v1.out_string($s) = $v1»; }`},
	{Text: `
		let $v1 : Object <- $i in {
			$T«$v1»; $T«$v1 <- $s»; $T«$v1 <- $b»; $T«new Object»; $I«$q.copy()»; $S«$s.copy()»;
		}`},
	{Needs: family, Text: `
		let $v1 : $C1 <- new $C3 in { $S«$v1.name()»; $S«$v1.relay()»; $T«$v1»; $v1 <- new $C4; $S«$v1.relay()»; }`},
	{Needs: family, Text: `
		let $v1 : $C4 <- new $C4 in { $S«$v1@$C1.name()»; $S«$v1@$C3.name()»; $S«$v1@$C1.relay()»; }`},
	{Each: ". @$C1.", Needs: mixer, Text: `
		let $v1 : $C1 <- new $C1, $v2 : Int <- $n in {
			$I«$A«$v1»$omix($v2, $A«$v2 <- $v2 + 1», $A«$n»)»; $I«$v2»; $I«$v1.get()»;
			$I«(new $C1)$omix(1, 2, (new $C1).get())»;
		}`},
	{Needs: family, Text: `
		let $v1 : Object <- new $C3 in {
			case $A«$v1» of a : $C1 => $I«1»; d : $C4 => $I«4»; b : $C2 => $S«b.name()»; o : Object => $I«0»; esac;
			case $v1 of b : $C2 => $A«b <- new $C4»; c : $C1 => c; esac; $T«$v1»;
			case $i of o : Object => $I«0»; $v1 : Int => $I«$v1 + 1»; esac;
		}`},
	{Needs: cell, Text: `case new $C1 of c : $C1 => { $I«c.get()»; c.put($p); $I«c.get()»; }; esac`},
	{Needs: `
		class $C1 inherits IO { a : Int <- $A«$p + b»; b : Int <- $A«a + show()»; show() : Int { 1 }; };
		class $C2 inherits $C1 {
			c : Int <- $A«c + b»; s : String; t : Bool; o : Object;
			show() : Int { { $I«a * 10000 + b * 100 + c»; $S«s»; $B«t»; $B«isvoid o»; 2; } };
		};`, Text: `(new $C2).show()`},
	{Needs: `
		class $C1 inherits IO {
			n : Int <- $A«$q»;
			fresh() : SELF_TYPE { { n <- 0; new SELF_TYPE; } };
			get() : Int { n };
		};
		class $C2 inherits $C1 { };`,
		Text: `let $v1 : $C1 <- new $C2 in { $T«$v1.fresh()»; $I«$v1@$C1.fresh().get()»; $I«$v1.get()»; }`},
	{Needs: `
		class $C1 inherits IO {
			a : Int <- let x : Int <- $p, y : Int <- x + $p in x * y;
			b : Int <- case a of o : Object => 0; n : Int => let x : Int in n + x; esac;
			sum() : Int { a * 100 + b };
		};`, Text: `let $v1 : Int <- $q in { $I«(new $C1).sum()»; $I«$v1»; }`},
	{Text: `
		let $v1 : Int <- $A«$q» in {
			let $v1 : Int <- $v1 + 1, $v2 : Int <- $v1 in { $v2 <- $v2 + $p; $I«$v1»; $I«$v2»; };
			let $v2 : Int, $v3 : String, $v4 : Bool in { $I«$v2»; $S«$v3»; $B«$v4»; };
			$I«$v1 <- $A«$v1 + $p»»; $I«$v1»;
		}`},
	{Text: `{ $I«if $A«true» then $A«$q» else $A«$n» fi»; $I«if $A«false» then $A«$q» else $A«$n» fi»; }`},
	{Text: `
		let $v1 : Int in {
			$B«isvoid while $A«($v1 <- $v1 + 1) < 3» loop let $v2 : Int in $I«$v2 <- $v2 + $v1» pool»;
			$B«isvoid while $A«false» loop $I«$v1» pool»; $I«$v1»;
		}`},
}

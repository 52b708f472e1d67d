package groo

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/lazy"
)

const probesPerProgram = 7

// probe emits a call for each probe, and returns the classes that hold them. The text of a probe is the members of a
// class, with a method run. Beside those of every language, its holes are:
//
//	$I«e», $B«e», $F«e», $S«e»  print an int, a bool, a float or a string, and have that value
//	$C                          a new name for a class
func (g *generator) probe() (classes string) {
	logged := func(method string) func(string) string {
		return func(e string) string { return "Log()." + g.logMethod(method) + "(" + e + ")" }
	}
	holes := gen.Holes{
		'I': logged("note"), 'B': logged("truth"), 'F': logged("real"), 'S': logged("text"),
		'C': gen.Plain(func() string { return g.Name("K") }),
	}
	for _, p := range g.Deal(probes, probesPerProgram, holes) {
		class := g.Name("Probe")
		g.do(call(dot(call(named(class)), "run")))
		classes += margin.ReplaceAllString(p.Needs, "") + "\nclass " + class + ":" +
			margin.ReplaceAllString(p.Text, "  ") + "\n"
	}
	return classes
}

// margin is the indentation that a probe has in this file.
var margin = lazy.Compile(`(?m)^\t+`)

// run makes the text of a probe that is only some statements.
func run(statements ...string) string {
	return "\n\tvoid run():\n\t  " + strings.Join(statements, "\n\t  ")
}

const family = `
	class $C1:
	  int n = $I«$p»
	  int twice = $I«n * 2 + name()»
	  int name():
	    return 1
	  int relay():
	    return name() * 100 + twice
	class $C2 extends $C1:
	  int more = $I«twice + 1»
	  int name():
	    return 2
	class $C3 extends $C2:
	  int last = $I«name()»`

const cell = `
	class $C1:
	  int n = $p
	  int mix(int a, int b):
	    n = n + 1
	    a = a * 10
	    return n * 100 + a + b`

var probes = []gen.Probe{
	{Each: "+ - *", Topics: "operators", Text: run("var x = $q", "$I«$I«x» $o $I«$p»»", "$I«-x $o (x = $p)»")},
	{Each: "/ %", Topics: "operators, rounding", Text: run("$I«$I«$q» $o $I«$p»»", "$I«-$q $o $p»", "$I«$q $o -$p»")},
	{Topics: "operators", Text: run("$I«$I«$q * $p1» / $I«$p1»»", "$I«$I«$q» % $I«$p»»")},
	{Each: "<< >>", Topics: "operators, shifts", Text: run("$I«$I«$q» $o $I«2»»", "$I«-$q $o 1»")},
	{Each: "< <= > >= == !=", Topics: "operators",
		Text: run("var x = $n", "$B«$I«x + 1» $o $I«x»»", "$B«x $o x»", "$B«-$p $o x»")},
	{Each: "+ - * /", Topics: "operators, floats", Text: run("$F«$F«$q.5» $o $F«4.0»»", "$F«-$F«$p.25» $o 0.5»")},
	{Each: "< <= > >=", Topics: "operators, floats",
		Text: run("$B«$F«$p1.5» $o $F«$p1.25»»", "$B«$p1.5 $o $p1.5»", "$B«-1.5 $o 0.5»", "$B«$p1.5 == $p1.25»")},
	{Each: "and && or ||", Topics: "operators",
		Text: run("$B«$B«True» $o $B«False»»", "$B«$B«False» $o $B«True»»", "$B«True $o True»", "$B«False $o False»")},
	{Topics: "unary", Text: run("$I«-$I«$q»»", "$B«not $B«True»»", "$B«!$B«False»»", "$I«($I«$p») * $p»")},
	{Topics: "operators, string operators",
		Text: run(`$S«$S«"a"» + $S«"b"»»`, `$B«"a" + "b" == "ab"»`, `$B«"ab" != "ac"»`, "$B«True == False»")},
	{Topics: "operators, identity", Needs: cell, Text: run(
		"var x = $C1(), y = x", "$B«x == y»", "$B«x == $C1()»", "$B«x.mix == y.mix»", "$B«x.mix != $C1().mix»")},
	{Needs: cell, Text: `
		$C1 held = $C1()
		$C1 fetch():
		  $I«0»
		  return held
		void run():
		  var other = $C1(), a = $n
		  $I«fetch().mix($I«a», $I«$p»)»
		  $I«fetch().n = $I«$q»»
		  $I«fetch().n * 1000 + other.n * 10 + a»`},
	{Topics: "inheritance", Needs: family, Text: run("var x = $C1()", "x = $C3()", "$I«x.name()»", "$I«x.relay()»")},
	{Topics: "inheritance, functions", Needs: family,
		Text: run("var make = $C1", "make = $C2", "var name = make().name", "$I«name()»", "$I«make().relay()»")},
	{Topics: "functions", Text: `
		int -> int counter(int count):
		  var add = (int step) -> int:
		    return count = count + step
		  count = count + 1
		  return add
		void run():
		  var first = counter($I«$q»), second = counter($n)
		  $I«first($I«$p»)»
		  $I«second($p) * 1000 + first($p)»`},
	{Topics: "if, else", Text: `
		int choose(int n):
		  if $B«n == 0»:
		    return $I«$q»
		  if $B«n == 1»:
		    var x = $I«$n»
		    n = n + x * 10
		  if $B«n == 2»:
		    return $I«$q»
		  else:
		    n = $I«n + 100»
		  if $B«n != 103»:
		    n = $I«n + 1000»
		  else:
		    return $I«$q»
		  return $I«n»
		void run():
		  $I«choose(0) + choose(1) + choose(2) + choose(3)»`},
	{Text: `
		int search(int limit):
		  var i = 0
		  while $I«i = i + 1» < limit:
		    $I«i * $p»
		    if i == 2:
		      return $I«$q»
		  return $I«i»
		void leave():
		  $I«$n»
		  if True:
		    return
		  $I«$q»
		void run():
		  $I«search(2) * 100 + search(5)»
		  leave()`},
	{Topics: "lists of variables, inference", Text: run(
		"var a = $I«$q», b, c = $I«a + 1», d", "b = d = $I«$p»", "d = d + 1", "$I«a * 1000 + b * 100 + c * 10 + d»")},
	{Topics: "enums", Needs: `
		enum $C1:
		  First
		  Second = $p
		  Third
		  Fourth = $q
		  Fifth`, Text: run("$I«$C1.First»", "$I«$C1.Second * 100 + $C1.Third»", "$I«$C1.Fourth * 100 + $C1.Fifth»")},
}

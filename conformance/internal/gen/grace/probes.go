package grace

import (
	"fmt"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

const (
	languageProbesPerProgram = 3
	libraryProbesPerProgram  = 5
)

// holes has, beside those of every language:
//
//	$N, $S, $B  random expressions: a number, a string and a Boolean
//	$A«e»       is e, and shows when it is evaluated
//	$P«a; b»    prints some values on a line
//	$L«c»       is a string of a collection's elements, since the documents do not say how a collection prints
//	$U«c»       is the same for a collection in no order
//	$v          a new name
func (g *generator) holes() gen.Holes {
	random := func(k kind) func(string) string { return gen.Plain(func() string { return g.expr(k) }) }
	return gen.Holes{
		'N': random(number), 'S': random(text), 'B': random(boolean),
		'A': g.announce,
		'P': func(values string) string {
			return `print("" ++ (` + strings.ReplaceAll(values, ";", `) ++ " " ++ (`) + "))"
		},
		'L': g.elements,
		'U': func(c string) string { return g.elements("list(" + c + ").sort") },
		'v': gen.Plain(func() string { return g.Name("x") }),
	}
}

func (g *generator) elements(collection string) string {
	return fmt.Sprintf(`((%s).fold { %[2]s, %[3]s → "{%[2]s}{%[3]s}," } startingWith "")`,
		collection, g.Name("x"), g.Name("x"))
}

// probe writes statements for the module. A probe has a statement on each line, unless the line is indented further.
func (g *generator) probe() (lines []string) {
	hand := append(g.Deal(languageProbes, languageProbesPerProgram, g.holes()),
		g.Deal(libraryProbes, libraryProbesPerProgram, g.holes())...)
	for _, p := range hand {
		statements := strings.NewReplacer("\n\t\t\t", " ", "\n\t\t", "\n").Replace(p.Needs + p.Text)
		lines = append(lines, strings.TrimSpace(statements))
	}
	return lines
}

const family = `
		class $v1 { var count is public := $A«$p»; method name { "first" };
			method relay { name ++ self.name }; print(relay) }
		class $v2 { inherit $v1; method name is override { "second" } }
		class $v3 { inherit $v2; def more is public = $A«count + 1» }`

var languageProbes = []gen.Probe{
	{Text: `$P«$A«$q» + $A«$p»; $A«$q» - $A«$p»; $A«$q» * $A«$p»; $A«$q» / $A«4»; -$A«$p»; $q - $p - $p * $p»`},
	{Each: "< ≤ > ≥ == ≠", Text: `
		$P«$A«$n1 + 1» $o $A«$n1»; $n1 $o $n1; (-$p) $o $n1; "a" $o "ab"; "b" $o "b"; "b" $o "ab"»`},
	{Each: "&& ||", Text: `
		$P«$A«true» $o $A«false»; $A«false» $o $A«true»; ($A«1» < 2) $o ($A«1» > 2); !$A«true»; false.not»
		$P«(1 < 2) $o { $A«false» }; (1 > 2) $o { $A«true» }; $A«true» $o { $A«true» }; $A«false» $o { $A«false» }»`},
	{Topics: "classes", Needs: family, Text: `
		def $v4 = $v3
		$v4.count := $q
		$P«$v4.name; $v4.relay; $v4.count; $v4.more; $v3.count»`},
	{Topics: "traits", Text: `
		trait $v1 { method name { "trait" }; method other { "other" }; method relay { name ++ other } }
		class $v2 { method name { "class" }; method other { "kept" } }
		def $v3 = object { inherit $v2; use $v1 alias old = relay exclude other;
			method relay is override { old ++ "!" } }
		$P«$v3.name; $v3.other; $v3.relay»`},
	{Topics: "objects", Text: `
		def $v1 = object {
			method name { "outer" };
			def inner is public = object { method name { "inner" }; method both { name ++ outer.name } };
			method mix(a, b) with(c) { (a * 100) + (b * 10) + c } }
		$P«$v1.inner.both; $A«$v1».mix($A«$n», $A«$p») with($A«$n»)»`},
	{Topics: "blocks", Text: `
		method $v1(start) { var count := start; { step, times → count := count + (step * times); count } }
		def $v2 = $v1($q)
		$P«$v2.apply($A«1», $A«$p»); $v1($n).apply(1, 1); $v2.apply(2, $p)»`},
	{Topics: "exceptions, return", Text: `
		method $v1(n) {
			try { if (n == 0) then { return "early" }; if (n == 1) then { BoundsError.raise "bounds" };
			if (n == 2) then { NoSuchObject.raise "object" }; "plain" }
			catch { e: BoundsError → e.message } finally { print "finally {n}" } }
		$P«$v1(0); $v1(1); $v1(3); try { $v1(2) } catch { _: Exception → "outer" }»`},
	{Topics: "once", Text: `
		once method $v1(n) { $A«n * $p» }
		$P«$v1(1); $v1(2); $v1(1)»`},
	{Topics: "loops", Text: `
		var $v1 := 0
		while { $A«$v1 < 2» } do { $v1 := $v1 + 1 }
		repeat($A«2») times { $v1 := $v1 * $p }
		for ($A«2»..$A«3») do { $v2 → print($v2 + $v1) }
		$P«if ($A«false») then { $A«1» } elseif { $A«true» } then { $A«2» } else { $A«3» }»`},
	{Topics: "match", Text: `
		method $v1(n) { match(n) case { 0 → "zero" } case { (>1) & (≤3) → "few" }
			case { <0 → "less" } else { "other" } }
		$P«$v1(0); $v1(1); $v1(3); $v1(4); $v1(-1); (≥2).matches(2); (¬ "a").matches "a"; (1 | 2).matches 2»`},
}

const (
	word     = "\n\t\tdef $v1 = \"ab cab.\""
	sequence = "\n\t\tdef $v1 = [$q, $p1, 0, $p1, 100, 1]"
	aList    = "\n\t\tdef $v1 = list [$q, $p1, 0, 1]"
	aSet     = "\n\t\tdef $v1 = set [$q1, $p1, 0, $p1]"
	aMap     = "\n\t\tdef $v1 = dictionary [1::$q1, 2::$p1, 3::0]"
)

// libraryProbes keep to the methods of "The Grace Standard Dialect".
var libraryProbes = []gen.Probe{
	{Text: `
		$P«$A«$q» % $A«$p»; $A«$q» ÷ $A«$p»; $p.compare($q); $p1.compare($p1);
			(-$q).abs; $q.abs; (-$p).sgn; 0.sgn»`},
	{Topics: "negative remainders", Text: `$P«(-$q) % $p; (-$q) ÷ $p; $q % (-$p); $q ÷ (-$p)»`},
	{Each: "floor ceiling truncated rounded", Text: `$P«$p.25.$o; $p.75.$o; (-$p.25).$o; (-$p.75).$o»`},
	{Text: `$P«$q.isEven; $q.isOdd; 4.isEven; 4.isOdd; 2.5.isInteger; $q.isInteger; $q.isNaN; (0 / 0).isNaN»`},
	{Text: `$P«$q.inBase(2); $q.125.asStringDecimals(4); $q.5.asString; $L«$p.downTo(1)»; $L«2..$p»»`},
	{Text: `$P«$p.sin; $p.cos; $p.tan; 0.25.asin; 0.25.acos; $p.atan; $q.lg; $q.ln; $q.log10; $p.exp»`},
	{Needs: word, Text: `
		$P«$v1.size; $v1.at(2); $v1.first; $v1.ord; $v1.isEmpty; "".isEmpty; $L«$v1.indices»;
			$A«$v1» ++ $A«$q»; "ab" * 3»`},
	{Needs: word, Text: `
		$P«"aBc d".asUpper; "aBc d".asLower; "ab c".capitalized; " a b ".trim; "a\"b".quoted; "$q.5".asNumber + 1;
			$v1.replace "ab" with "x"; $L«$v1.split "b"»»`},
	{Needs: word, Text: `
		$P«$v1.indexOf "ab"; $v1.lastIndexOf "ab"; $v1.indexOf "b" startingAt 3; $v1.lastIndexOf "b" startingAt 5;
			$v1.indexOf "z"; $v1.indexOf "z" ifAbsent { $q }; $v1.compare "b"»`},
	{Needs: word, Text: `
		$P«$v1.contains "c"; $v1.contains "z"; $v1.startsWith "ab"; $v1.startsWith "b."; $v1.endsWith "b.";
			$v1.endsWith "ab"; $v1.substringFrom 2 to 4; $v1.substringFrom 2 size 4; $v1.substringFrom 4»`},
	{Each: "startsWithDigit startsWithLetter startsWithSpace startsWithPeriod", Text: `
		$P«"1a".$o; "a1".$o; " .".$o; ". ".$o»`},
	{Needs: sequence, Text: `
		$P«$v1.first; $v1.second; $v1.third; $v1.fourth + 1; $v1.fifth; $v1.last; $v1.at(3); $v1.at(7) ifAbsent { $n };
			$v1.size; $v1.isEmpty; [ ].isEmpty»`},
	{Needs: sequence, Text: `
		$P«$v1.indexOf($p1); $v1.contains(100); $v1.contains(101); $L«$v1.reversed»; $L«$v1.sorted»; $L«$v1.indices»;
			$L«$v1 ++ [$n]»; $L«$v1»»`},
	{Needs: sequence, Text: `
		$P«$L«$v1.map { $v2 → $v2 + 1 }»; $L«$v1.filter { $v2 → $v2 > 1 }»; $v1.anySatisfy { $v2 → $v2 > 99 };
			$v1.allSatisfy { $v2 → $v2 > 0 }; $L«$v1.sortedBy { $v2, $v3 → $v3.compare($v2) }»»`},
	{Text: `
		[$q, $p].do { $v1 → print($v1) } separatedBy { print "-" }
		[$q, $p].keysAndValuesDo { $v1, $v2 → print "{$v1}:{$v2}" }
		$P«[1, 2] == [1, 2]; [1, 2] == [2, 1]; (1::$q).key; (1::$q).value»`},
	{Needs: aList, Text: `
		$P«$L«$v1.add($q).addFirst($n).addLast($p)»; $L«$v1.at(2) put($n).insert($q) at(4)»;
			$L«$v1.addAll [2, 3].addAllFirst [4, 5]»»`},
	{Needs: aList, Text: `
		$P«$v1.removeFirst; $v1.removeLast; $L«$v1.addAll [10, 20, 30].remove(0)»; $v1.removeAt(2);
			$L«$v1.removeAll [30]»; $v1.clear.size»`},
	{Needs: aList, Text: `
		def $v2 = $v1.copy
		$P«$L«$v2.reverse»; $L«$v2»; $L«$v2.sort»; $L«$v2»; $L«$v1.reversed»; $L«$v1.sorted»; $L«$v1»»`},
	{Needs: aSet, Text: `
		$P«$v1.size; $v1.contains($q1); $v1.contains(1); $U«$v1.copy.add(1).add(0)»;
			$U«$v1.remove(0)»; $U«$v1.addAll [1, $p1]»»`},
	{Needs: aSet, Text: `
		def $v2 = set [0, 1]
		$P«$U«$v1 ** $v2»; $U«$v1 -- $v2»; $U«$v1 ++ $v2»; set [0].isSubset($v1); set [0].isSuperset($v1)»`},
	{Needs: aMap, Text: `
		$P«$v1.at(2); $v1.at(4) ifAbsent { $n }; $v1.containsKey(1); $v1.containsValue(1); $v1.containsValue($q1);
			$U«$v1.at(2) put(50).keys»; $U«$v1.values»; $v1.removeKey(1).size; $U«$v1.removeValue(0).keys»»`},
	{Text: `
		$P«(($q @ $p) + (1 @ 2)).x; (($q @ $p) - (1 @ 2)).y; (($q @ $p) * 2).y;
			(3 @ 4).length; (1 @ 2).dot($q @ $p)»`},
}

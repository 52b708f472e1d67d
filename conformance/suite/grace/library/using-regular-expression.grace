import "regularExpression" as re
method first(source) in(text) { print(re.fromString(source).firstMatchingString(text) ifNone { "none" }) }
first ‹a.*b› in "xaxbxb"
first ‹a.*?b› in "xaxbxb"
first ‹(ab|a)+c› in "aababc"
first ‹\d{2,3}› in "1 2345"
first ‹[^a-c\s]+› in "ab de-c"
first ‹\bcat\w› in "bobcats catz"
first ‹\w+(?=!)› in "so loud!"
first ‹q(?!u).› in "quit qi"
first ‹(.)\1› in "hello"
first ‹\x41\u00e9\101› in "AéA"
first ‹(a*)*b› in "aac"
first ‹^b› in "a\nb"
print((re.fromString ‹^B$› modifiers "im").firstMatchingPosition "é\nb" ifNone { 0 })
(re.fromString ‹(\w)=(\d)?› modifiers "g").allMatches "a=1, b=".do { found →
    print "{found.position} {found.whole} {found.group 1} ({found.group 2})"
}
print(re.fromString("x*").allMatches "axx".size)
print(match ("42") case { (re.fromString ‹^\d+$›) → "digits" } else { "other" })
try { re.fromString("a").allMatches "a".first.group 1 } catch { e: BoundsError → print "no group" }
try { re.fromString "(a" } catch { e: RequestError → print "malformed" }

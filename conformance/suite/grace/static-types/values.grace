dialect "staticTypes"
def n: Number = (3 + 4 * 2).floor % 5
def s: String = "n is {n}".asUpper ++ n
def b: Boolean = ((n < 2) && { s.startsWith "N" }) || false
def p: Point = (3@4) * 2
def pair: Binding⟦String, Number⟧ = "k"::p.length
print "{s} {b} {pair.key} {pair.value + 1}"

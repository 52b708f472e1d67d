dialect "parts/superset"
class point { use identityEquality }
def sizes: List⟦Number⟧ = list⟦Number⟧ [1, 2, 3]
for (sizes) do { n →
    unless (n == 2) do { print(match (n) case { 1 → "one" } case { 2 → "two" } case { 3 → "three" }) }
}
print(point == point)
print(outer.if (true) then { "asked" } else { "not asked" })

def l = list [3, 10, 2]
print(l.sorted.asString ++ l)
print(l.sort)
print(["b", "C", "a"].sorted)
print(["bb", "a", "aa", "c"].sortedBy { x, y → x.size.compare(y.size) })
class box(n) {
    method value { n }
    method <(other) { n < other.value }
}
print([box 2, box 3, box 1].sorted.map { each → each.value })

once class registry { print "made" }
print(registry.asString == registry.asString)
method same(x: T) → T forall T { x }
method pair(a: A, b: B) forall A, B → String { "{a} {b}" }
method check(x) forall(y) { x + y }
print(same⟦Number⟧(min(3, 2)) + max(3, 11))
print(pair(pi == π, check 1 forall 2))
def even = object {
    use BasePattern
    method matches(n) { n.isEven }
}
print((even | 3).matches 3)

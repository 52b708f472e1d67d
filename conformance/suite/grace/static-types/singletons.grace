dialect "staticTypes"
def nil = singleton "nil"
type Node = interface { value → Number; next → Node | nil }
class node(v: Number) before(rest: Node | nil) → Node {
    def value: Number is public = v
    def next: Node | nil is public = rest
}
method sum(chain: Node | nil) → Number {
    match (chain) case { (nil) → 0 } case { n: Node → n.value + sum(n.next) }
}
print(sum(node 1 before(node 2 before(nil))))

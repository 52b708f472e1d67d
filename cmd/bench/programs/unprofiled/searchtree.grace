class empty {
    method insert(key: Number) { node(key, self, self) }
    method contains(key: Number) -> Boolean { false }
}

class node(own: Number, l, r) {
    var left := l
    var right := r

    method insert(key: Number) {
        if (key < own) then { left := left.insert(key) }
        if (key > own) then { right := right.insert(key) }
        self
    }

    method contains(key: Number) -> Boolean {
        if (key == own) then { return true }
        if (key < own) then { left.contains(key) } else { right.contains(key) }
    }
}

var seed := 1
var found := 0
repeat 10 times {
    var tree := empty
    repeat 5000 times {
        seed := (seed * 75 + 74) % 65537
        tree := tree.insert(seed ÷ 8)
    }
    for (0..8191) do { key ->
        if (tree.contains(key)) then { found := found + 1 }
    }
}
print(found)

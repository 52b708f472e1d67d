method sort(items) from(low) to(high) {
    if (low ≥ high) then { return }
    def pivot = items.at((low + high) ÷ 2)
    var i := low
    var j := high
    while { i ≤ j } do {
        while { items.at(i) < pivot } do { i := i + 1 }
        while { items.at(j) > pivot } do { j := j - 1 }
        if (i ≤ j) then {
            def held = items.at(i)
            items.at(i) put(items.at(j))
            items.at(j) put(held)
            i := i + 1
            j := j - 1
        }
    }
    sort(items) from(low) to(j)
    sort(items) from(i) to(high)
}

var seed := 1
var total := 0
repeat 8 times {
    def items = list.empty
    repeat 20000 times {
        seed := (seed * 75 + 74) % 65537
        items.add(seed)
    }
    sort(items) from 1 to(items.size)
    total := total + items.at(10000)
}
print(total)

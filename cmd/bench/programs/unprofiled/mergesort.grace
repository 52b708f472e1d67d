class link(i, r) {
    def item is public = i
    var rest is public := r
}

method merge(first, firstCount, second, secondCount) {
    var a := first
    var b := second
    var m := firstCount
    var n := secondCount
    def head = link(0, a)
    var last := head
    while { (m > 0) && (n > 0) } do {
        if (b.item < a.item) then {
            last.rest := link(b.item, b)
            b := b.rest
            n := n - 1
        } else {
            last.rest := link(a.item, a)
            a := a.rest
            m := m - 1
        }
        last := last.rest
    }
    last.rest := if (m > 0) then { a } else { b }
    head.rest
}

method sort(items, count) {
    if (count == 1) then { return link(items.item, items) }
    def half = count ÷ 2
    var later := items
    repeat (half) times { later := later.rest }
    merge(sort(items, half), half, sort(later, count - half), count - half)
}

var seed := 1
var total := 0
repeat 20 times {
    var items := done
    repeat 2000 times {
        seed := (seed * 75 + 74) % 65537
        items := link(seed, items)
    }
    items := sort(items, 2000)
    repeat 1000 times {
        total := total + items.item
        items := items.rest
    }
}
print(total)

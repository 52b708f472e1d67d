class leaf {
    method size { 1 }
}

class fork(l, r) {
    def left = l
    def right = r
    method size { 1 + left.size + right.size }
}

method build(depth) {
    if (depth == 0) then { leaf } else { fork(build(depth - 1), build(depth - 1)) }
}

method main {
    var total := 0
    var i := 0
    while { i < 40 } do {
        total := total + build(14).size
        i := i + 1
    }
    print(total)
}

main

method counter(step) {
    var count := 0
    return { n →
        count := count + step
        n + count
    }
}

method compose(f, g) {
    return { n → g.apply(f.apply(n)) }
}

method main {
    var i := 0
    var total := 0
    while { i < 300000 } do {
        def both = compose(counter 1, counter 2)
        total := both.apply(both.apply(total)) - 8
        i := i + 1
    }
    print(total)
}

main

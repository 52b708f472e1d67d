method main {
    var i := 0
    var total := 0
    while { i < 4000000 } do {
        total := total + i * 3
        if (total > 20000000) then { total := total - 19999999 }
        i := i + 1
    }
    print(total)
}

main

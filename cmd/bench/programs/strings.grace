method binary(number) {
    var n := number
    var digits := ""
    while { n > 0 } do {
        if (((n ÷ 2) * 2) == n) then { digits := "0" ++ digits } else { digits := "1" ++ digits }
        n := n ÷ 2
    }
    digits
}

method main {
    var n := 1
    var found := 0
    var line := ""
    while { n < 100000 } do {
        def word = binary(n)
        if ((word ++ "1") == binary(n + n + 1)) then { found := found + 1 }
        line := line ++ word
        if (((n ÷ 500) * 500) == n) then { line := "" }
        n := n + 1
    }
    print(found)
}

main

method main {
    var n := 2
    var count := 0
    while { n < 120000 } do {
        var d := 2
        var prime := 1
        while { (d * d) ≤ n } do {
            if (((n ÷ d) * d) == n) then {
                prime := 0
                d := (n ÷ 4) + 2
            }
            d := d + 1
        }
        count := count + prime
        n := n + 1
    }
    print(count)
}

main

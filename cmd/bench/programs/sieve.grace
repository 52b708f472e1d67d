method sieve(limit) {
    def marked = list.empty
    repeat (limit) times { marked.add(false) }
    def primes = list.empty
    for (2..limit) do { n ->
        if (marked.at(n).not) then {
            primes.add(n)
            var multiple := n * n
            while { multiple <= limit } do {
                marked.at(multiple) put(true)
                multiple := multiple + n
            }
        }
    }
    primes
}

method main {
    var total := 0
    repeat 10 times {
        def primes = sieve(100000)
        def gaps = dictionary.empty
        var previous := 0
        for (primes) do { p ->
            def gap = p - previous
            gaps.at(gap) put(gaps.at(gap) ifAbsent { 0 } + 1)
            previous := p
        }
        total := total + gaps.at(6) + primes.map { p -> p % 10 }.fold { sum, digit -> sum + digit } startingWith 0
    }
    print(total)
}

main

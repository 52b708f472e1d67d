def letters = "etaoinsh"

method word(number) {
    var rest := number
    var text := ""
    while { rest > 0 } do {
        text := text ++ letters.at((rest % 8) + 1)
        rest := rest ÷ 8
    }
    text
}

var seed := 1
var total := 0
repeat 20 times {
    var line := ""
    repeat 5000 times {
        seed := (seed * 75 + 74) % 65537
        line := line ++ word((seed % 500) + 1) ++ " "
    }
    def counts = dictionary.empty
    for (line.trim.split " ") do { each -> counts.at(each) put(counts.at(each) ifAbsent { 0 } + 1) }
    counts.keysAndValuesDo { key, count ->
        total := total + "{key}: {count}".size
        for (key) do { letter -> if (letter == "e") then { total := total + count } }
    }
}
print(total)

def kinds = [Collection, Enumerable, Sequence, List, Set, Dictionary]
for [ [], 1..2, list [], set [], dictionary [], [].map { x → x }] do { each →
    print("" << kinds.map { kind → if (kind.matches(each)) then { "y" } else { "-" } })
}

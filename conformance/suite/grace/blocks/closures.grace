method counter {
    var n := 0
    {
        n := n + 1
        n
    }
}
def tick = counter
tick.apply
print "{tick.apply} {counter.apply}"

// Sums the first squares with a block, and keeps the total in an object.
class tally {
    var total is readable := 0
    method add(n) {
        total := total + n
    }
}

def squares = tally
for (1..20) do { i ->
    squares.add(i * i)
}
print "The sum is {squares.total}."

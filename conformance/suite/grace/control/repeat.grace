method turns(count) {
    var made := 0
    repeat (count) times { made := made + 1 }
    made
}
print "{turns 3} {turns 2.25} {turns 0} {turns(-4)}"

var limit := 2
print(repeat (limit) times { limit := limit + 1 })
print(limit)

var cells := 0
repeat 2 times { repeat 3 times { cells := cells + 1 } }
def tick = { cells := cells + 10 }
repeat 2 times (tick)
print(cells)

def readers = list.empty
repeat 2 times {
    def mine = readers.size
    readers.add { mine }
}
print "{readers.at(1).apply} {readers.at(2).apply}"

method leave {
    repeat 5 times { return "early" }
    "late"
}
print(leave)

method tally {
    var count := 0
    object {
        method next {
            count := count + 1
            count
        }
    }
}
def first = object { inherit tally }
def second = object { inherit tally }
first.next
print "{first.next} {second.next}"

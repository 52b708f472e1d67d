[1, 2].do { x → print(x) } separatedBy { print "and" }
print [ [1, 2].anySatisfy { x → x > 1 }, [1, 2].allSatisfy { x → x > 1 }, [].allSatisfy { _ → false }]
def one = (1..2).iterator
def other = (1..2).iterator
print [one.next, other.next, one.next, one.hasNext, other.hasNext]

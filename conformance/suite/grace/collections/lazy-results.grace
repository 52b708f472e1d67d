def source = list [1, 2]
def doubled = source.map { x → print "at {x}"; x * 2 }
source.add 3
print "nothing yet"
print(doubled.filter { x → x > 2 }.first)

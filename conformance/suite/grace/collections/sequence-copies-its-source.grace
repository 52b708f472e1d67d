def l = list [1]
def s = sequence(l)
l.add 2
print [s, s ++ l, s << [3], s]

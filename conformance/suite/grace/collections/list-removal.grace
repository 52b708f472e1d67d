def l = list(1..8)
print [l.removeFirst, l.removeLast, l.removeAt 2]
print(l.remove 5.remove 0 ifAbsent { print "no 0" }.removeAll [2, 7])
print(l.clear.isEmpty)

def s = set [1, 2, 2, 3]
print [s.size, s.contains 2, s.contains "2", s.find { x → x > 2 } ifNone { 0 }]
print [(s ** set [2, 9]) == set [2], (s -- set [2]) == set [3, 1], (s ++ set [4]).size, s.isSubset(s), s.isSuperset [1, 4] ]
s.removeAll [1, 7] ifAbsent { x → print "no {x}" }
print(s.into(list.empty).sort)

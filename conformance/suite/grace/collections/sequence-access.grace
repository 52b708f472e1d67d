def s = [10, 20, 30]
print [s.size, s.at 2, s.last, s.at 1.5 ifAbsent { 0 }, s.indexOf 30, s.indexOf 1 ifAbsent { 0 }, s.contains 20, s.reversed, s.keys]

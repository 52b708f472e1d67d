def s = "añ😀z"
print [s.size, s.at 2, s.third, s.last, s.at 3.ord, "".ord.isNaN, s.indices, s.at 9 ifAbsent { "none" }]

def s = "éabéab"
print [s.indexOf "ab", s.indexOf "ab" startingAt 3, s.indexOf "x", s.indexOf "x" ifAbsent { -1 }]
print [s.lastIndexOf "é", s.lastIndexOf "ab" startingAt 4, s.lastIndexOf "b" startingAt 2 ifAbsent { -1 }]
print [s.contains "bé", s.startsWith "éa", s.endsWith "ab", s.endsWith "xéabéab", s.startsWith ""]

def s = "wörld"
print([s.substringFrom 2 to 3, s.substringFrom 4 size 9, s.substringFrom 3, s.substringFrom 6, s.substringFrom 3 to 1].asDebugString)

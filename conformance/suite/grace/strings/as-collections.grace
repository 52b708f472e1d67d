"ab".keysAndValuesDo { i, c → print "{i}{c}" }
print("hello".filter { c → c ≠ "l" })
print("abc".fold { reversed, c → c ++ reversed } startingWith "")
print("aab" >> set)
print("x" << [1, 2])
print(Collection.matches "")

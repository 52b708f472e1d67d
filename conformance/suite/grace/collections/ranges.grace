print [2..4, 4..2, 3.downTo 1, range.from 1 downTo 2, (2..4).reversed]
print [(1..1000000000).size, (1..1000000000).contains 999, (1..3).contains 1.5, 5.downTo 1.at 2]

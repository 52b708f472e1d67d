import "matrix" as m
def a = m.matrix(2, 3).rows [[1, 2, 3], [4, 5, 6]]
print(m.matrix(2, 3).columns [[1, 4], [2, 5], [3, 6]] == a)
print(a.times(a.transpose))
print((a * 2 - a / a).values)
print "{a.row 2} {a.column 3} {a.atRow 3 column 1 ifAbsent { "absent" }}"
print(m.Matrix.matches(a))
def b = a.copy.addColumn [7, 8] at 2.deleteRow 1
print(b.addRow [0, 0, 0, 0] at 2.deleteColumn 1.replaceColumnAt 3 with [9, 9].rows)
print(b.reshapeWithNumRows 4 numColumns 2 additionalValues [1, 1].replaceRowAt 1 with [2, 2].columns)
try { a + m.matrix(3, 2).zeros } catch { e: m.MatrixDimensionsError → print "shapes differ" }
try { a.addRow [1] at 1 } catch { e: m.MatrixDimensionsError → print(a.size) }
try { a.atRow 1 column 4 } catch { e: BoundsError → print "no such column" }

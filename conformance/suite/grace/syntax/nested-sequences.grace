def rows = [[1, 2], [3]]
print(rows.first.last)
print [[4]]

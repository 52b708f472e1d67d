class queen(r, c, above) {
    def row is public = r
    def column = c

    method allows(otherRow, otherColumn) {
        if (row == 0) then { return true }
        def distance = otherRow - row
        if ((otherColumn == column) || { otherColumn == (column + distance) } || { otherColumn == (column - distance) }) then {
            return false
        }
        above.allows(otherRow, otherColumn)
    }
}

method solutions(last, size) {
    if (last.row == size) then { return 1 }
    var count := 0
    def row = last.row + 1
    for (1..size) do { column ->
        if (last.allows(row, column)) then { count := count + solutions(queen(row, column, last), size) }
    }
    count
}

print(solutions(queen(0, 0, done), 10))

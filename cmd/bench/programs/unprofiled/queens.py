class Queen:
    def __init__(self, row, column, above):
        self.row = row
        self.column = column
        self.above = above

    def allows(self, row, column):
        if self.row == 0:
            return True
        distance = row - self.row
        if column == self.column or column == self.column + distance or column == self.column - distance:
            return False
        return self.above.allows(row, column)


def solutions(last, size):
    if last.row == size:
        return 1
    count, row, column = 0, last.row + 1, 1
    while column <= size:
        if last.allows(row, column):
            count = count + solutions(Queen(row, column, last), size)
        column = column + 1
    return count


print(solutions(Queen(0, 0, None), 10))

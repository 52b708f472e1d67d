class Leaf:
    def size(self):
        return 1


class Fork:
    def __init__(self, left, right):
        self.left = left
        self.right = right

    def size(self):
        return 1 + self.left.size() + self.right.size()


def build(depth):
    if depth == 0:
        return Leaf()
    return Fork(build(depth - 1), build(depth - 1))


def main():
    total, i = 0, 0
    while i < 40:
        total = total + build(14).size()
        i = i + 1
    print(total)


main()

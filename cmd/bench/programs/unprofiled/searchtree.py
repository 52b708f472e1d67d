class Empty:
    def insert(self, key):
        return Node(key, self, self)

    def contains(self, key):
        return False


class Node:
    def __init__(self, key, left, right):
        self.key = key
        self.left = left
        self.right = right

    def insert(self, key):
        if key < self.key:
            self.left = self.left.insert(key)
        if key > self.key:
            self.right = self.right.insert(key)
        return self

    def contains(self, key):
        if key == self.key:
            return True
        return self.left.contains(key) if key < self.key else self.right.contains(key)


def main():
    seed, found = 1, 0
    for _ in range(10):
        tree = Empty()
        for _ in range(5000):
            seed = (seed * 75 + 74) % 65537
            tree = tree.insert(seed // 8)
        for key in range(8192):
            if tree.contains(key):
                found = found + 1
    print(found)


main()

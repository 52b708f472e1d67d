class Link:
    def __init__(self, item, rest):
        self.item = item
        self.rest = rest


def merge(a, m, b, n):
    head = Link(0, a)
    last = head
    while m > 0 and n > 0:
        if b.item < a.item:
            last.rest = Link(b.item, b)
            b = b.rest
            n = n - 1
        else:
            last.rest = Link(a.item, a)
            a = a.rest
            m = m - 1
        last = last.rest
    last.rest = a if m > 0 else b
    return head.rest


def sort(items, count):
    if count == 1:
        return Link(items.item, items)
    half = count // 2
    later, i = items, 0
    while i < half:
        later = later.rest
        i = i + 1
    return merge(sort(items, half), half, sort(later, count - half), count - half)


def main():
    seed, total = 1, 0
    for _ in range(20):
        items = None
        for _ in range(2000):
            seed = (seed * 75 + 74) % 65537
            items = Link(seed, items)
        items = sort(items, 2000)
        for _ in range(1000):
            total = total + items.item
            items = items.rest
    print(total)


main()

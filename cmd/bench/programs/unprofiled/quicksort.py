def sort(items, low, high):
    if low >= high:
        return
    pivot = items[(low + high) // 2]
    i, j = low, high
    while i <= j:
        while items[i] < pivot:
            i = i + 1
        while items[j] > pivot:
            j = j - 1
        if i <= j:
            held = items[i]
            items[i] = items[j]
            items[j] = held
            i = i + 1
            j = j - 1
    sort(items, low, j)
    sort(items, i, high)


def main():
    seed, total = 1, 0
    for _ in range(8):
        items = []
        for _ in range(20000):
            seed = (seed * 75 + 74) % 65537
            items.append(seed)
        sort(items, 0, len(items) - 1)
        total = total + items[9999]
    print(total)


main()

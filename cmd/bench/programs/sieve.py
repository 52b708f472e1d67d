def sieve(limit):
    marked = []
    for _ in range(limit):
        marked.append(False)
    primes = []
    for n in range(2, limit + 1):
        if not marked[n - 1]:
            primes.append(n)
            multiple = n * n
            while multiple <= limit:
                marked[multiple - 1] = True
                multiple = multiple + n
    return primes


def main():
    total = 0
    for _ in range(10):
        primes = sieve(100000)
        gaps = {}
        previous = 0
        for p in primes:
            gap = p - previous
            gaps[gap] = gaps.get(gap, 0) + 1
            previous = p
        total = total + gaps[6] + sum(map(lambda p: p % 10, primes))
    print(total)


main()

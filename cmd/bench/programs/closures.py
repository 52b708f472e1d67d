def counter(step):
    count = 0

    def advance(n):
        nonlocal count
        count = count + step
        return n + count

    return advance


def compose(f, g):
    return lambda n: g(f(n))


def main():
    i, total = 0, 0
    while i < 300000:
        both = compose(counter(1), counter(2))
        total = both(both(total)) - 8
        i = i + 1
    print(total)


main()

def main():
    n, factorial = 1, 1
    while n <= 12000:
        factorial = factorial * n
        n = n + 1
    n, a, b = 0, 0, 1
    while n < 150000:
        a, b = b, a + b
        n = n + 1
    total = factorial + a
    print(total - total // 1000000007 * 1000000007)


main()

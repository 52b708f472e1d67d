def main():
    n, count = 2, 0
    while n < 120000:
        d, prime = 2, 1
        while d * d <= n:
            if n // d * d == n:
                prime, d = 0, n // 4 + 2
            d = d + 1
        count = count + prime
        n = n + 1
    print(count)


main()

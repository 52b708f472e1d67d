def binary(n):
    digits = ""
    while n > 0:
        if n // 2 * 2 == n:
            digits = "0" + digits
        else:
            digits = "1" + digits
        n = n // 2
    return digits


def main():
    n, found, line = 1, 0, ""
    while n < 100000:
        word = binary(n)
        if word + "1" == binary(n + n + 1):
            found = found + 1
        line = line + word
        if n // 500 * 500 == n:
            line = ""
        n = n + 1
    print(found)


main()

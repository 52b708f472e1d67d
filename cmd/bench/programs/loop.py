def main():
    i, total = 0, 0
    while i < 4000000:
        total = total + i * 3
        if total > 20000000:
            total = total - 19999999
        i = i + 1
    print(total)


main()

LETTERS = "etaoinsh"


def word(number):
    text = ""
    while number > 0:
        text = text + LETTERS[number % 8]
        number = number // 8
    return text


def main():
    seed, total = 1, 0
    for _ in range(20):
        line = ""
        for _ in range(5000):
            seed = (seed * 75 + 74) % 65537
            line = line + word(seed % 500 + 1) + " "
        counts = {}
        for each in line.strip().split(" "):
            counts[each] = counts.get(each, 0) + 1
        for key, count in counts.items():
            total = total + len(f"{key}: {count}")
            for letter in key:
                if letter == "e":
                    total = total + count
    print(total)


main()

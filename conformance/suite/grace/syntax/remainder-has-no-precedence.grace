print(7 % 2 * 3)

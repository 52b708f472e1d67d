print((1 + 2) < 4)
print(1 + 2 < 4)

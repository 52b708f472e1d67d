print("abc".at 3)
print("abc".at 4)

print [010, 1.50, 2e3, 125e-2, 1.5e1]
print [2x1101, 8x17, 0xAb, 16x1e1, 36x10]
print(1..2)

method half(n: Number) { n / 2 }
print(half 3)
half "3"

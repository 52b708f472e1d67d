print({ a, b, c, d, e -> a + e }.apply(1, 2, 3, 4, 5))

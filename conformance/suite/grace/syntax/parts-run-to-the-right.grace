method add(a) to(b) { a + b }
method add(a) to(b) times(c) { (a + b) * c }
method add(a, b) { a - b }
print [add 1 to 2, add 1 to 2 times 3, add(1, 2), add 1 to 2.asString.size]

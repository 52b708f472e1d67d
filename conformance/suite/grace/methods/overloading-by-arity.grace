method join(a) { a }
method join(a, b) { a ++ b }
method join(a) to(b) { b ++ a }
print(join "x" ++ join("y", "z") ++ join "1" to "2")

def two = 2
print [{ (two) → }.matches 2, { (two) → }.matches 3, { two' → }.matches 3, { "a" | false → }.matches(false)]

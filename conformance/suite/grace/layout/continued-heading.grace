method between(a)
        and(b) {
    a + b
}
print(between 1 and 2)

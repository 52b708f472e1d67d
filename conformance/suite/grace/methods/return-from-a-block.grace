method firstOver(limit) {
    [1, 5, 9].do { n -> if (n > limit) then { return n } }
    "none"
}
print(firstOver 2)
print(firstOver 9)

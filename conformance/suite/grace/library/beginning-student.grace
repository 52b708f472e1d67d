dialect "beginningStudent"

method total(numbers: Collection⟦Number⟧) → Number {
    // Answers the sum of the numbers.
    var sum: Number := 0
    for (numbers) do { each: Number → sum := sum + each }
    sum
}

print(list(7))
print(sequence⟦Number⟧(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12).size)
print(set(1, 1, 2))
print(dictionary("a"::1, "b"::2).at "b")
describe "total" with {
    specify "of nothing" by { expect(total(list.empty)) toBe 0 }
    specify "of two" by { expect(total(list(1, 2))) toBe 3 }
}

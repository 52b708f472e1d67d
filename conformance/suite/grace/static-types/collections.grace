dialect "staticTypes"
def numbers: List⟦Number⟧ = list⟦Number⟧ [3, 1, 2]
numbers.add 4.sort
def evens: Collection⟦Number⟧ = numbers.filter { n: Number → n.isEven }
def words: Sequence⟦String⟧ = ["a", "b"]
def ages: Dictionary⟦String, Number⟧ = dictionary⟦String, Number⟧ ["a"::1]
ages.at "b" put(numbers.fold⟦Number⟧ { a: Number, b: Number → a + b } startingWith 0)
var total: Number := 0
for (1..3) do { i: Number → total := total + i }
for (words) do { w: String → total := total + ages.at(w) }
for "xy" do { c: String → total := total + c.size }
def seen: Set⟦Number⟧ = set.withAll(evens)
def letters: Collection⟦String⟧ = "abc"
def doubled: List⟦Number⟧ = numbers.map⟦Number⟧ { n: Number → n * 2 } >> list
print "{total} {seen.size} {letters.first} {doubled.last}"

import "random" as random
def seen = set.empty
repeat 200 times { seen.add(random.integerIn 1 to 3) }
print(seen == set [1, 2, 3])
print((1..50).map { _ → random.between 2 and 3 }.allSatisfy { x → (x ≥ 2) && (x < 3) })

dialect "beginningStudent"
print([1, 2])

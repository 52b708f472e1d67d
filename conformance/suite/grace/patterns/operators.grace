def teen = (≥13) & (<20) & (¬(==15))
print "{teen.matches 14} {teen.matches 15} {teen.matches "14"}"
def none = singleton "none"
print "{none} {(none | 1).matches(none)} {none.matches(singleton "none")}"

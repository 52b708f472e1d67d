def even = object { method matches(n) { n.isEven } }
def small = { _: (<3) -> "small" }
print(match (8) case { _: even -> "even" } case (small))
print(match (1) case { _: even -> "even" } case (small))

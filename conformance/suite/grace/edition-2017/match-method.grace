def even = object { method match(n) { n.isEven } };
print(Number.match(1));
print(match (2) case { _: even -> "even" } case { _ -> "odd" });

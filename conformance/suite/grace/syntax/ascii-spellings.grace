method same[[T]](x: T) -> T { x }
print(same[[Number]](1) <= 1)
print(same⟦Number⟧(2) ≥ 3)
def o = object { method != (_) { "either spelling" } }
print(o ≠ 1)
print "-> and <= stay as they are in a string"

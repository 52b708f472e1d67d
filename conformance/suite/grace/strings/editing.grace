print ["ab" * 2, "a" ++ 1, "É".asLower, "é".asUpper, "one two-three".capitalized, "  x y ".trim, "a.b.".replace "." with "::"]
print("say \"a\\b\"\n".asDebugString)
print("a,,b".split ",".asDebugString)
print("".split ",".size)

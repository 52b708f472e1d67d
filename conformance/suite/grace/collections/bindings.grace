def b = "k"::1
print [b, b.key, b.value, b == binding.key "k" value 1, b == ("k"::2), b.asDebugString]

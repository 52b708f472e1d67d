class token { use identityEquality }
def first = token
print(first == first)
print(first ≠ token)
print(first.hash == first.hash)

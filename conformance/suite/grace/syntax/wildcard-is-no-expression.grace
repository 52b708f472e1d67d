def _ = 1
print(_)

def x' = 1
def größe_2 = 2
print(x' + größe_2)

print(outer.outer)

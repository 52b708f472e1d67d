def x is pubic = 1

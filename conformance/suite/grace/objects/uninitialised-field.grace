def early = later + 1
def later = 2

print("ab".substringFrom 4)

[1].add 2

list [1].at 3 put 0

def l = list [1]
l.at(1) := 2

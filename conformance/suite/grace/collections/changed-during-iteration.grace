def l = list [1, 2]
l.do { x → print(x); l.at 1 put 0 }

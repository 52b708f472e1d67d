def l = list [1, 2]
def copy = l.copy
def reversed = l.reversed
l.reverse.add 3
print [l, copy, reversed, copy ++ [0], copy]

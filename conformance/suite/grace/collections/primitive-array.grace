def a = primitiveArray.new 3
a.at 0 put 9
a.at 1 put 4
a.at 2 put 1
a.sortInitial 2 by { x, y → x - y }
print [a.size, a.at 0, a.at 1, a.at 2]

def digits = list.empty
def same = digits.add(1).addLast(3).insert(2) at(2).at(4) put(4).push(5)
same.add(6)
digits.do { digit → print(digit) }
print(same.removeAt(1) + digits.size)

def l = list.empty
l.add 2.addFirst 1.addLast 5.insert 4 at 3.addAllFirst [-1, 0].at 7 put 6.at 1 put 9
print(l)
print(l.addAll(l).size)

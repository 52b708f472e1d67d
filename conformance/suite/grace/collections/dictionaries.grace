def d = dictionary ["a"::1, "b"::2]
d.at "a" put 3.at "c" put 3
print [d.size, d.at "a", d.at "z" ifAbsent { 0 }, d.containsKey "b", d.containsValue 1, d.keys.sorted, d.values.sorted]
print((d ++ dictionary ["b"::0]).at "b")
print((d -- dictionary ["a"::0, "b"::0]))
print(d.removeValue 3)

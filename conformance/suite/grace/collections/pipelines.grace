def l = list [0]
print((1..4).filter { x → x.isEven } >> l)
print([1, 1] >> set >> sequence)
print([1::2] >> dictionary >> list)
print(list << "ab")

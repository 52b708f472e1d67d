def apple = object { }
class tree { }
print(apple)
print(tree)
print(object { })
print(done)

method greet { "hello" }
print(Self.matches(self))
print(Self.matches(object { }))

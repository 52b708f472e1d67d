method greet(name) { }
greet("a", "b")

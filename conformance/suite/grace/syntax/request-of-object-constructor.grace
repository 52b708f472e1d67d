print(object { method greeting { "hello" } }.greeting)

{ a, b -> a }.apply 1

print((object { method true { "a method" } }).true)

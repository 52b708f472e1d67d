def x: Number

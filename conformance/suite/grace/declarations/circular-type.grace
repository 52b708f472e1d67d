type A = B | Number
type B = A

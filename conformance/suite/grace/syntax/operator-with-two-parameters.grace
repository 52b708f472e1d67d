method +(a, b) { a }

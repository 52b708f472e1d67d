method f(x: Strnig) { x }

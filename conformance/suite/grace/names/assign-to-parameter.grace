method reset(n) { n := 0 }

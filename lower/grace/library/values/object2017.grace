// The default method that the 2017 edition adds.

method ≠(other) { (self == other).not }

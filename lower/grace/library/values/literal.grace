// What numbers, strings and Booleans have in common: each equals, and matches, just itself.

method ==(other) is primitive "same"
method ≠(other) is primitive "differs"
method matches(other) is primitive "same"
method ::(value) { binding.key(self) value(value) }
method prefix== { equalityPattern(self) }
method prefix≠ { oppositePattern(equalityPattern(self)) }

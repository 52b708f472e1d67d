// What numbers, strings, Booleans and blocks can do because they are patterns.

method &(other) { bothPatterns(self, other) }
method |(other) { eitherPattern(self, other) }
method prefix¬ { oppositePattern(self) }
method isType { false }

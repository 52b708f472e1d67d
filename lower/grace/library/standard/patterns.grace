// Patterns, and the operators that combine them.

type Pattern = Object & interface {
    matches(value: Object) → Boolean
    &(other: Pattern) → Pattern
    |(other: Pattern) → Pattern
    prefix¬ → Pattern
    isType → Boolean
}

trait basicPattern {
    method matches(value) is required
    method &(other) { bothPatterns(self, other) }
    method |(other) { eitherPattern(self, other) }
    method prefix¬ { oppositePattern(self) }
    method isType { false }
}

class bothPatterns(left, right: Pattern) is confidential {
    use basicPattern
    method matches(value) { if (left.matches(value)) then { right.matches(value) } else { false } }
    method asString { "({left} & {right})" }
}

class eitherPattern(left, right: Pattern) is confidential {
    use basicPattern
    method matches(value) { if (left.matches(value)) then { true } else { right.matches(value) } }
    method asString { "({left} | {right})" }
}

class oppositePattern(pattern) is confidential {
    use basicPattern
    method matches(value) { pattern.matches(value).not }
    method asString { "¬{pattern}" }
}

class equalityPattern(wanted) is confidential {
    use basicPattern
    method matches(value) { wanted == value }
    method asString { "=={wanted.asDebugString}" }
}

class numbers(operator, bound) suchThat(test) is confidential {
    use basicPattern
    method matches(value) { if (isNumber(value)) then { test.apply(value) } else { false } }
    method asString { "{operator}{bound}" }
}

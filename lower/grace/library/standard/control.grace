// The control structures with fixed names. Lowering provides if, match and try, which have any number of parts.

method while(condition) do(body: Procedure0) {
    if (primitive.responds(condition, "apply").not) then {
        TypeError.raise "the condition of a while loop must be a block, in braces, but it is {describe(condition)}"
    }
    while { condition.apply } do { body.apply }
}

method do(body: Procedure0) while(condition) {
    body.apply
    while (condition) do (body)
}

method repeat(count: Number) times(body: Procedure0) { repeat (count) times { body.apply } }

method for(collection: Collection) do(body: Procedure1) { collection.do(body) }

method for(firsts: Enumerable) and(seconds: Enumerable) do(body: Procedure2) {
    def first = firsts.iterator
    def second = seconds.iterator
    while { first.hasNext && { second.hasNext } } do { body.apply(first.next, second.next) }
}

method valueOf(body: Function0) { body.apply }

// The condition of an elseif part.
method laterCondition(condition) is confidential {
    if (primitive.responds(condition, "apply")) then { return condition.apply }
    TypeError.raise "the condition of elseif must be a block, in braces, but it is {describe(condition)}"
}

method notABlock(argument) is confidential {
    TypeError.raise "a block, in braces, is needed here, but this is {describe(argument)}"
}

// Raises whatever first..last would, without making the range when all is well.
method requireRange(first, last) is confidential {
    if (primitive.and(primitive.isWhole(first), primitive.isWhole(last))) then { } else { first..last }
}

method repeatCount(count: Number) is confidential { count }

method noCase(subject) is confidential { MatchError.raise "no case matches {describe(subject)}" }

method twoCases(subject, first, second) is confidential {
    MatchError.raise "cases {first} and {second} both match {describe(subject)}; only one may"
}

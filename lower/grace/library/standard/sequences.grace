// Sequences and ranges: immutable, and indexed from 1.

type Sequenceable⟦T⟧ = Enumerable⟦T⟧ & interface {
    at(_); at(_) ifAbsent(_); second; third; fourth; fifth; last; indices; keys
    indexOf(_); indexOf(_) ifAbsent(_); reversed; contains(_)
}

type Sequence⟦T⟧ = EqualityObject & Sequenceable⟦T⟧

method sequence⟦T⟧ { sequenceFactory }
method sequence⟦T⟧(elements) { sequenceOfArray(arrayOfAll(elements)) }
once method sequenceFactory is confidential { factoryOf "sequence" making { items → sequenceOfArray(items) } }

// It needs at(_), and what basicEnumerable does.
trait basicSequence is confidential {
    use basicEnumerable
    method at⟦W⟧(index: Number) ifAbsent(action: Function0) { if (isIndex(index) among(self.size)) then { self.at(index) } else { action.apply } }
    method first { self.at 1 }
    method second { self.at 2 }
    method third { self.at 3 }
    method fourth { self.at 4 }
    method fifth { self.at 5 }
    method last { self.at(self.size) }
    method indices { 1..self.size }
    method keys { 1..self.size }
    method indexOf(sought) { indexOf(sought) ifAbsent { isAbsent(sought) from "collection" } }
    method indexOf⟦W⟧(sought) ifAbsent(action: Function0) {
        def index = indexIn(self) satisfying { each → each == sought }
        if (index > 0) then { index } else { action.apply }
    }
}

class sequenceOfArray(items) is confidential {
    use basicSequence
    def held = items    // As in a list.
    method size { primitive.count(self) }
    method at(index) { primitive.elementAt(self, index) }
    method do(action) { eachIn(items) do(action) }
    method iterator { arrayIterator(items) }
    method reversed { sequenceOfArray(reverseOf(items)) }
}

method charactersOf(string) is confidential { sequenceOfArray(primitive.textSplit(string, "")) }

once method range {
    object {
        method from(lower) to(upper) { rangeFrom(rangeBound(lower)) step 1 count(rangeBound(upper) - lower + 1) }
        method from(upper) downTo(lower) { rangeFrom(rangeBound(upper)) step(-1) count(upper - rangeBound(lower) + 1) }
        method asString { "the range factory" }
    }
}

method rangeBound(bound) is confidential {
    if (primitive.isWhole(bound)) then { bound } else {
        RequestError.raise "the bounds of a range must be integers, but one is {describe(bound)}"
    }
}

class rangeFrom(start) step(step) count(count) is confidential {
    use basicSequence
    method size { if (count > 0) then { count } else { 0 } }
    method at(index: Number) {
        if (isIndex(index) among(count).not) then { BoundsError.raise "index {index} is not in 1..{size}" }
        start + step * (index - 1)
    }
    method do(action: Procedure1) { for (0..(count - 1)) do { taken → action.apply(start + step * taken) } }
    method iterator { rangeIteratorFrom(start) step(step) count(count) }
    method contains(sought) { primitive.isWhole(sought) && { isIndex((sought - start) * step + 1) among(count) } }
    method reversed { rangeFrom(start + step * (count - 1)) step(-step) count(count) }
}

class rangeIteratorFrom(start) step(step) count(count) is confidential {
    var taken := 0
    method hasNext { taken < count }
    method next {
        if (taken ≥ count) then { noMoreElements }
        taken := taken + 1
        start + step * (taken - 1)
    }
    method asString { "an iterator" }
}

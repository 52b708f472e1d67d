// What all collections share. A dynamic check sees only the names of a type's methods, so the types give no more.
// Their signatures are in signatures.grace.

type Iterator⟦T⟧ = Object & interface { hasNext; next }
type Sink⟦T⟧ = interface { <<(_) }
type CollectionFactory⟦T⟧ = interface { empty; with(_); withAll(_); <<(_) }

type Collection⟦T⟧ = Object & interface {
    iterator; isEmpty; size; sizeIfUnknown(_); first; do(_); do(_) separatedBy(_); map(_); fold(_) startingWith(_)
    filter(_); anySatisfy(_); allSatisfy(_); ++(_); >>(_); <<(_)
}

type Enumerable⟦T⟧ = Collection⟦T⟧ & interface { values; keysAndValuesDo(_); sorted; sortedBy(_) }

// It needs iterator, do(_), size and shownBy(_).
trait basicCollection is confidential {
    use equality
    method isEmpty { self.size == 0 }
    method sizeIfUnknown(action: Function0) { self.size }
    method first { firstOf(self.iterator) }
    method do(action: Procedure1) separatedBy(separator) { eachOf(self) do(action) separatedBy(separator) }
    method map⟦R⟧(function: Function1) { lazyCollectionOf(self) mappedBy(function) }
    method filter(condition: Predicate1) { lazyCollectionOf(self) filteredBy(condition) }
    method fold⟦R⟧(function) startingWith(initial) { folded(self) by(function) from(initial) }
    method anySatisfy(condition: Predicate1) { indexIn(self) satisfying(condition) > 0 }
    method allSatisfy(condition: Predicate1) { indexIn(self) satisfying { each → condition.apply(each).not } == 0 }
    method contains(sought) { indexIn(self) satisfying { each → each == sought } > 0 }
    method >>(sink: Sink) { sink << self }
    method asString { self.shownBy { each → each.asString } }
    method asDebugString { self.shownBy { each → each.asDebugString } }
}

// A collection with an order.
trait basicEnumerable is confidential {
    use basicCollection
    method values { self }
    method keysAndValuesDo(action) { eachNumberedOf(self) do(action) }
    method sorted { listOfArray(sortArray(arrayOfAll(self))) }
    method sortedBy(comparison) { listOfArray(sortArray(arrayOfAll(self)) by(comparison)) }
    method ++(other) { sequenceOfArray(concatenationOf(self) and(other)) }
    method <<(source) { self ++ source }
    method ==(other) { sameElementsIn(self) and(other) }
    method hash { self.fold { code, each → hashCombine(code, each.hash) } startingWith 1 }
    method shownBy(show) is confidential { bracketed(self) shownBy(show) }
}

// The algorithms stand apart from the traits, since a declaration is read only when it is first needed.

method firstOf(elements) is confidential {
    if (elements.hasNext) then { elements.next } else { BoundsError.raise "an empty collection has no first element" }
}

method eachOf(elements) do(action: Procedure1) separatedBy(separator: Procedure0) is confidential {
    var begun := false
    elements.do { each →
        if (begun) then { separator.apply } else { begun := true }
        action.apply(each)
    }
}

method eachNumberedOf(elements) do(action: Procedure2) is confidential {
    var index := 0
    elements.do { each →
        index := index + 1
        action.apply(index, each)
    }
}

method folded(elements) by(function: Function2) from(initial) is confidential {
    var result := initial
    elements.do { each → result := function.apply(result, each) }
    result
}

method indexIn(elements) satisfying(condition) is confidential {
    var index := 0
    elements.do { each →
        index := index + 1
        if (condition.apply(each)) then { return index }
    }
    0
}

method concatenationOf(elements) and(others: Collection) is confidential { extend(arrayOfAll(elements)) with(others) }

method sameElementsIn(elements) and(other) is confidential {
    if (primitive.responds(other, "sortedBy(_)").not) then { return false }
    def others = other.iterator
    elements.allSatisfy { each → others.hasNext && { each == others.next } } && { others.hasNext.not }
}

method joined(elements) by(separator) shownBy(show) is confidential {
    def texts = primitive.array
    elements.do { each → primitive.append(texts, show.apply(each)); done }
    primitive.textJoin(texts, separator)
}

method bracketed(elements) shownBy(show) is confidential { "[{joined(elements) by ", " shownBy(show)}]" }

method isAbsent(sought) from(kind) is confidential { NoSuchObject.raise "{describe(sought)} is not in the {kind}" }

class factoryOf(kind) making(make) is confidential {
    method empty { make.apply(primitive.array) }
    method with(element) { make.apply(primitive.array(element)) }
    method withAll(elements) { make.apply(arrayOfAll(elements)) }
    method <<(source) { withAll(source) }
    method asString { "the {kind} factory" }
}

// The lazy collections compute their elements from their source each time that they are asked.

class lazyCollectionOf(source) mappedBy(function) is confidential {
    use basicEnumerable
    method size { source.size }
    method isEmpty { source.isEmpty }
    method do(action: Procedure1) { source.do { each → action.apply(function.apply(each)) } }
    method iterator { mappedIterator(source.iterator) by(function) }
}

class mappedIterator(elements) by(function) is confidential {
    method hasNext { elements.hasNext }
    method next { function.apply(elements.next) }
    method asString { "an iterator" }
}

class lazyCollectionOf(source) filteredBy(condition) is confidential {
    use basicEnumerable
    method size { self.fold { count, _ → count + 1 } startingWith 0 }
    method isEmpty { iterator.hasNext.not }
    method do(action: Procedure1) { source.do { each → if (condition.apply(each)) then { action.apply(each) } } }
    method iterator { filteredIterator(source.iterator) by(condition) }
}

class filteredIterator(elements) by(condition) is confidential {
    var ready := false
    var found
    method hasNext {
        while { ready.not && { elements.hasNext } } do {
            found := elements.next
            ready := condition.apply(found)
        }
        ready
    }
    method next {
        if (hasNext.not) then { noMoreElements }
        ready := false
        found
    }
    method asString { "an iterator" }
}

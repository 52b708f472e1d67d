// Every collection that stores its elements keeps them in a core array, which no user may be given.
// The array counts its changes, and that is how an iteration notices them.

method eachIn(items) do(action: Procedure1) is confidential {
    def revision = primitive.revision(items)
    def count = primitive.count(items)
    for (1..count) do { index →
        if (primitive.revision(items) ≠ revision) then { modifiedWhileIterating }
        action.apply(primitive.elementAt(items, index))
    }
    if (primitive.count(items) > count) then { modifiedWhileIterating }
    done
}

class arrayIterator(items) is confidential {
    def revision = primitive.revision(items)
    var index := 0
    method asString { "an iterator" }
    method hasNext { index < primitive.count(items) }
    method next {
        if (primitive.revision(items) ≠ revision) then { modifiedWhileIterating }
        if (index ≥ primitive.count(items)) then { noMoreElements }
        index := index + 1
        primitive.elementAt(items, index)
    }
}

method modifiedWhileIterating is confidential { ConcurrentModification.raise "the collection was changed during an iteration over it" }
method noMoreElements is confidential { IteratorExhausted.raise "the iterator has no more elements" }

method isIndex(index) among(count) is confidential {
    if (primitive.isWhole(index)) then { (index ≥ 1) && (index ≤ count) } else { false }
}

method arrayOfAll(elements: Collection) is confidential { extend(primitive.array) with(elements) }

// The block answers done, since a user's own do(_) may look at its result.
method extend(items) with(elements) is confidential {
    elements.do { each → primitive.append(items, each); done }
    items
}

method copyOf(items) is confidential { primitive.elementsFrom(items, 1, primitive.count(items)) }

method reverseOf(items) is confidential {
    def result = primitive.array
    def count = primitive.count(items)
    for (1..count) do { index → primitive.append(result, primitive.elementAt(items, count + 1 - index)) }
    result
}

method sortArray(items) is confidential {
    if (primitive.sortScalars(items)) then { items } else { sortArray(items) by { a, b → if (b < a) then { 1 } else { 0 } } }
}

// A stable merge sort, in place. The comparison answers a positive number when its first argument belongs later.
method sortArray(items) by(comparison: Function2) is confidential {
    def copy = copyOf(items)    // The comparison may raise an exception while elements are in transit.
    sortArray(copy) from 1 to(primitive.count(copy)) by(comparison)
    refill(items) from(copy)
    items
}

method sortArray(items) from(low) to(high) by(comparison) is confidential {
    if (low ≥ high) then { return }
    def middle = (low + high) ÷ 2
    sortArray(items) from(low) to(middle) by(comparison)
    sortArray(items) from(middle + 1) to(high) by(comparison)
    def firstHalf = primitive.elementsFrom(items, low, middle)
    var right := middle + 1
    var merged := low
    for (1..primitive.count(firstHalf)) do { left →
        def item = primitive.elementAt(firstHalf, left)
        while { (right ≤ high) && { comparison.apply(item, primitive.elementAt(items, right)) > 0 } } do {
            primitive.elementPut(items, merged, primitive.elementAt(items, right))
            right := right + 1
            merged := merged + 1
        }
        primitive.elementPut(items, merged, item)
        merged := merged + 1
    }
}

type Array⟦T⟧ = Object & interface { size; at(_); at(_) put(_); sortInitial(_) by(_); iterator }

class primitiveArray⟦T⟧ {
    method asString { "the primitiveArray factory" }
    method new(count: Number) {
        if (count.isInteger.not || (count < 0)) then { RequestError.raise "an array cannot have {count} slots" }
        primitiveArrayOf(primitive.arrayFilled(primitive.floatToInteger(count), unfilled))
    }
}

once method unfilled is confidential { object { method asString { "undefined" } } }

// Slots count from 0.
class primitiveArrayOf(items) is confidential {
    def size is public = primitive.count(items)
    method at(index: Number) {
        if ((index < 0) || { index ≥ size }) then { noSlot(index) }
        primitive.elementAt(items, index + 1)
    }
    method at(index: Number) put(item) {
        if ((index < 0) || { index ≥ size }) then { noSlot(index) }
        primitive.elementPut(items, index + 1, item)
        done
    }
    method noSlot(index) is confidential { BoundsError.raise "index {index} is not in 0..{size - 1}" }
    method sortInitial(count: Number) by(comparison: Function2) {
        sortArray(items) from 1 to(count) by(comparison)
        self
    }
    method iterator { arrayIterator(items) }
    method do(action) { eachIn(items) do(action) }
    method asString { "primitiveArray {sequenceOfArray(items)}" }
}

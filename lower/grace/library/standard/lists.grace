// Lists: sequences that can change.

type List⟦T⟧ = Sequenceable⟦T⟧ & interface {
    at(_) put(_); add(_); addLast(_); addFirst(_); addAll(_); addAllFirst(_); insert(_) at(_)
    removeFirst; removeLast; removeAt(_); remove(_); remove(_) ifAbsent(_); removeAll(_); removeAll(_) ifAbsent(_); clear
    ==(_); sort; sortBy(_); copy; reverse
}

method list⟦T⟧ { listFactory }
method list⟦T⟧(elements) { listOfArray(arrayOfAll(elements)) }
once method listFactory is confidential { factoryOf "list" making { items → listOfArray(items) } }

class listOfArray(items) is confidential {
    use basicSequence
    def held = items    // The primitives that are given self find this, its first field.
    method size { primitive.count(self) }
    method at(index) { primitive.elementAt(self, index) }
    method do(action) { eachIn(items) do(action) }
    method iterator { arrayIterator(items) }
    method shownBy(show) is confidential { "list {bracketed(self) shownBy(show)}" }

    method copy { listOfArray(copyOf(items)) }
    method reversed { listOfArray(reverseOf(items)) }
    method ++(other) { copy.addAll(other) }

    method at(index) put(element) { primitive.elementPut(self, index, element) }
    method insert(element) at(index) { primitive.insert(self, index, element) }
    method add(element) { primitive.append(self, element) }
    method addLast(element) { primitive.append(self, element) }
    method push(element) { primitive.append(self, element) }
    method addFirst(element) { insert(element) at 1 }
    method addAll(elements) { eachIn(arrayOfAll(elements)) do { each → add(each) }; self }
    method addAllFirst(elements: Collection) { refill(items) from(concatenationOf(elements) and(self)); self }
    method <<(source) { addAll(source) }

    method removeAt(index) { primitive.remove(self, index) }
    method removeFirst { removeAt 1 }
    method removeLast { removeAt(size) }
    method pop { removeAt(size) }
    method remove(element) { remove(element) ifAbsent { isAbsent(element) from "list" } }
    method remove(element) ifAbsent(action: Procedure0) { removeFrom(items) element(element) ifAbsent(action); self }
    method removeAll(elements) { sequence(elements).do { each → remove(each) }; self }
    method removeAll(elements: Collection) ifAbsent(action: Procedure0) { sequence(elements).do { each → remove(each) ifAbsent(action) }; self }
    method clear { refill(items) from(primitive.array); self }

    method sort { sortArray(items); self }
    method sortBy(comparison) { sortArray(items) by(comparison); self }
    method reverse { refill(items) from(reverseOf(items)); self }
}

method refill(items) from(others) is confidential {
    while { primitive.count(items) > primitive.count(others) } do { primitive.remove(items, primitive.count(items)) }
    for (1..primitive.count(others)) do { index → primitive.elementPut(items, index, primitive.elementAt(others, index)) }
}

method removeFrom(items) element(sought) ifAbsent(action) is confidential {
    for (1..primitive.count(items)) do { index →
        if (primitive.elementAt(items, index) == sought) then { return primitive.remove(items, index) }
    }
    action.apply
}

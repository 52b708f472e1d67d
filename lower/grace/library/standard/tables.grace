// Sets and dictionaries. They keep their elements in the order of arrival, until one is removed.

// A core table compares keys by identity, which is right for numbers, strings and Booleans.
// Any other key stands for the one already in the table that is == to it, and a second table finds that by its hash.
class keyedBy(table) is confidential {
    def buckets = primitive.table

    method positionOf(key) is confidential {
        def position = primitive.tablePosition(table, key)
        if (position > 0) then { position } else {
            if (primitive.isScalar(key)) then { 0 } else { positionIn(table) ofKeyLike(key) among(buckets) }
        }
    }

    method enter(key) with(value) is confidential {
        if (primitive.isScalar(key).not) then { addKey(key) to(buckets) }
        primitive.tablePut(table, key, value)
    }

    method removeEntry(position) is confidential {
        def key = primitive.elementAt(primitive.tableKeys(table), position)
        if (primitive.isScalar(key).not) then { removeKey(key) from(buckets) }
        primitive.tableRemove(table, position)
    }

    method size { primitive.count(primitive.tableKeys(table)) }

    method clear {
        while { size > 0 } do { removeEntry(size) }
        self
    }
}

method positionIn(table) ofKeyLike(key) among(buckets) is confidential {
    def bucket = primitive.tablePosition(buckets, key.hash)
    if (bucket == 0) then { return 0 }
    def candidates = primitive.elementAt(primitive.tableValues(buckets), bucket)
    for (1..primitive.count(candidates)) do { index →
        def candidate = primitive.elementAt(candidates, index)
        if (candidate == key) then { return primitive.tablePosition(table, candidate) }
    }
    0
}

method addKey(key) to(buckets) is confidential {
    def code = key.hash
    def bucket = primitive.tablePosition(buckets, code)
    if (bucket == 0) then { return primitive.tablePut(buckets, code, primitive.array(key)) }
    primitive.append(primitive.elementAt(primitive.tableValues(buckets), bucket), key)
}

// A key whose hash has changed is in a bucket that nothing will find it in, so it may stay there.
method removeKey(key) from(buckets) is confidential {
    def bucket = primitive.tablePosition(buckets, key.hash)
    if (bucket == 0) then { return }
    def candidates = primitive.elementAt(primitive.tableValues(buckets), bucket)
    removeFrom(candidates) element(key) ifAbsent { }
    if (primitive.count(candidates) == 0) then { primitive.tableRemove(buckets, bucket) }
}

method unorderedHashOf(elements) is confidential { elements.fold { code, each → (code + each.hash) % 4294967296 } startingWith 0 }

type Set⟦T⟧ = Collection⟦T⟧ & interface {
    add(_); addAll(_); remove(_); remove(_) ifAbsent(_); removeAll(_); removeAll(_) ifAbsent(_); clear
    contains(_); find(_) ifNone(_); copy; **(_); --(_); isSubset(_); isSuperset(_); into(_)
}

method set⟦T⟧ { setFactory }
method set⟦T⟧(elements) { setOfTable(primitive.table).addAll(elements) }
once method setFactory is confidential { factoryOf "set" making { items → fill(setOfTable(primitive.table)) from(items) } }

class setOfTable(table) is confidential {
    inherit keyedBy(table)
    use basicCollection
    method do(action) { eachIn(primitive.tableKeys(table)) do(action) }
    method iterator { arrayIterator(primitive.tableKeys(table)) }
    method contains(element) { positionOf(element) > 0 }
    method shownBy(show) is confidential { "set {bracketed(self) shownBy(show)}" }
    method ==(other) { primitive.responds(other, "isSubset(_)") && { size == other.size } && { isSuperset(other) } }
    method hash { unorderedHashOf(self) }

    method find(condition: Predicate1) ifNone(action: Function0) {
        do { each → if (condition.apply(each)) then { return each } }
        action.apply
    }
    method isSubset(other: Set) { self.allSatisfy { each → other.contains(each) } }
    method isSuperset(other: Collection) { other.allSatisfy { each → contains(each) } }

    method copy { set(self) }
    method ++(other) { copy.addAll(other) }
    method **(other: Set) { set(self.filter { each → other.contains(each) }) }
    method --(other: Set) { set(self.filter { each → other.contains(each).not }) }
    method into(existing: Sink) { existing << self }

    method add(element) {
        if (positionOf(element) == 0) then { enter(element) with(true) }
        self
    }
    method addAll(elements: Collection) { elements.do { each → add(each) }; self }
    method <<(source) { addAll(source) }

    method remove(element) { remove(element) ifAbsent { isAbsent(element) from "set" } }
    method remove(element) ifAbsent(action: Procedure0) {
        def position = positionOf(element)
        if (position > 0) then { removeEntry(position) } else { action.apply }
        self
    }
    method removeAll(elements) { sequence(elements).do { each → remove(each) }; self }
    method removeAll(elements: Collection) ifAbsent(action: Procedure1) { sequence(elements).do { each → remove(each) ifAbsent { action.apply(each) } }; self }
}

type DictionaryFactory⟦K, T⟧ = CollectionFactory⟦T⟧

type Dictionary⟦K, T⟧ = Collection⟦T⟧ & interface {
    at(_); at(_) put(_); at(_) ifAbsent(_); containsKey(_); contains(_); containsValue(_)
    removeKey(_); removeAllKeys(_); removeValue(_); removeAllValues(_); clear
    keys; values; bindings; keysAndValuesDo(_); keysDo(_); valuesDo(_); copy; --(_)
}

method dictionary⟦K, T⟧ { dictionaryFactory }
method dictionary⟦K, T⟧(bindings) { dictionaryOfTable(primitive.table) << bindings }
once method dictionaryFactory is confidential { factoryOf "dictionary" making { items → fill(dictionaryOfTable(primitive.table)) from(items) } }

method fill(collection) from(items) is confidential {
    eachIn(items) do { each → collection.add(each) }
    collection
}

class dictionaryOfTable(table) is confidential {
    inherit keyedBy(table)
    use basicCollection
    def keyArray = primitive.tableKeys(table)
    def valueArray = primitive.tableValues(table)

    method at(key) {
        def position = positionOf(key)
        if (position > 0) then { primitive.elementAt(valueArray, position) } else { noKey(key) }
    }
    method at(key) ifAbsent(action: Function0) {
        def position = positionOf(key)
        if (position > 0) then { primitive.elementAt(valueArray, position) } else { action.apply }
    }
    method containsKey(key) { positionOf(key) > 0 }
    method containsValue(value) { self.contains(value) }

    method do(action) { eachIn(valueArray) do(action) }
    method valuesDo(action) { do(action) }
    method keysDo(action) { eachIn(keyArray) do(action) }
    method keysAndValuesDo(action: Procedure2) { keys.keysAndValuesDo { index, key → action.apply(key, primitive.elementAt(valueArray, index)) } }
    method iterator { arrayIterator(valueArray) }
    method keys { sequenceOfArray(keyArray) }
    method values { sequenceOfArray(valueArray) }
    method bindings { keys.map { key → binding.key(key) value(at(key)) } }

    method shownBy(show) is confidential { "dictionary {bracketed(bindings) shownBy(show)}" }
    method ==(other) { sameBindingsIn(self) and(other) }
    method hash { unorderedHashOf(bindings) }
    method copy { dictionary(bindings) }
    method ++(other: Dictionary) { copy << other.bindings }
    method --(other: Dictionary) { dictionary(bindings.filter { each → other.containsKey(each.key).not }) }
    method >>(sink: Sink) { sink << bindings }

    method at(key) put(value) {
        if (primitive.isScalar(key)) then { primitive.tablePut(table, key, value) } else { atObject(key) put(value) }
        self
    }
    method atObject(key) put(value) is confidential {
        def position = positionOf(key)
        if (position > 0) then { primitive.tablePut(table, primitive.elementAt(keyArray, position), value) } else { enter(key) with(value) }
    }
    method add(entry: Binding) { at(entry.key) put(entry.value) }
    method addAll(entries: Collection) { entries.do { each → add(each) }; self }
    method <<(source) { addAll(source) }

    method removeKey(key) { removeKey(key) ifAbsent { noKey(key) } }
    method removeKey(key) ifAbsent(action: Procedure0) {
        def position = positionOf(key)
        if (position > 0) then { removeEntry(position) } else { action.apply }
        self
    }
    method removeValue(value) { removeValue(value) ifAbsent { isAbsent(value) from "dictionary" } }
    method removeValue(value) ifAbsent(action: Procedure0) {
        if (containsValue(value)) then { removeAllValues [value] } else { action.apply }
        self
    }
    method removeAllKeys(unwanted) { sequence(unwanted).do { key → removeKey(key) }; self }
    method removeAllValues(unwanted: Collection) {
        def all = sequence(unwanted)
        removeAllKeys(keys.filter { key → all.contains(at(key)) })
    }
}

method noKey(key) is confidential { NoSuchObject.raise "the dictionary has no key {describe(key)}" }

method sameBindingsIn(entries) and(other) is confidential {
    primitive.responds(other, "containsKey(_)") && { entries.size == other.size } && {
        entries.keys.allSatisfy { key → other.containsKey(key) && { entries.at(key) == other.at(key) } }
    }
}

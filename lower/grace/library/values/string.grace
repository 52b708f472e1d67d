// The methods of strings. A character is a string of size 1, and a Unicode code point.

method asString is primitive "copy"
method asDebugString { "\"{self.quoted}\"" }
method hash is primitive "text-hash"
method size is primitive "text-size"
method isEmpty { self == "" }
method ++(other) { primitive.concat(self, other.asString) }
method *(n) is primitive "text-repeat"

method compare(other) is primitive "text-compare"
method <(other) { primitive.textCompare(self, other) < 0 }
method ≤(other) { primitive.textCompare(self, other) ≤ 0 }
method >(other) { primitive.textCompare(self, other) > 0 }
method ≥(other) { primitive.textCompare(self, other) ≥ 0 }

// Characters

method at(index) is primitive "text-at"
method at⟦W⟧(index: Number) ifAbsent(action: Function0) { if (isIndex(index) among(self.size)) then { self.at(index) } else { action.apply } }
method first { self.at 1 }
method second { self.at 2 }
method third { self.at 3 }
method fourth { self.at 4 }
method fifth { self.at 5 }
method last { self.at(self.size) }
method indices { 1..self.size }
method keys { 1..self.size }
method ord is primitive "text-code"
method startsWithDigit { primitive.textInCategory(self, "Nd") }
method startsWithLetter { primitive.textInCategory(self, "L") }
method startsWithSpace { primitive.textInCategory(self, "Z") }
method startsWithPeriod { self.startsWith "." }

// Substrings

method substringFrom(start) { self.substringFrom(start) to(self.size) }
method substringFrom(start: Number) size(length: Number) { self.substringFrom(start) to(start + length - 1) }
method substringFrom(start: Number) to(stop) {
    if (isIndex(start) among(self.size + 1).not) then {
        BoundsError.raise "a substring cannot start at {start}, which is not in 1..{self.size + 1}"
    }
    primitive.textFrom(self, start, stop)
}

method contains(sought) { primitive.textFind(self, sought, 1) > 0 }
method startsWith(start: String) { primitive.textFrom(self, 1, start.size) == start }
method endsWith(end: String) { primitive.textFrom(self, self.size - end.size + 1, self.size) == end }

method indexOf(sought) { primitive.textFind(self, sought, 1) }
method indexOf(sought) startingAt(least) is primitive "text-find"
method indexOf⟦W⟧(sought) ifAbsent(action) { self.indexOf(sought) startingAt 1 ifAbsent(action) }
method indexOf⟦W⟧(sought) startingAt(least) ifAbsent(action: Function0) {
    def index = primitive.textFind(self, sought, least)
    if (index > 0) then { index } else { action.apply }
}

method lastIndexOf(sought) { primitive.textFindLast(self, sought, self.size + 1) }
method lastIndexOf(sought) startingAt(greatest) is primitive "text-find-last"
method lastIndexOf⟦W⟧(sought) ifAbsent(action) { self.lastIndexOf(sought) startingAt(self.size + 1) ifAbsent(action) }
method lastIndexOf⟦W⟧(sought) startingAt(greatest) ifAbsent(action: Function0) {
    def index = primitive.textFindLast(self, sought, greatest)
    if (index > 0) then { index } else { action.apply }
}

// Other strings, made from this one

method asLower is primitive "text-lower"
method asUpper is primitive "text-upper"
method asNumber is primitive "text-number"
method trim is primitive "text-trim"
method replace(old) with(new) { primitive.textJoin(primitive.textSplit(self, old), new) }
method split(splitter: String) { listOfArray(if (self == "") then { primitive.array } else { primitive.textSplit(self, splitter) }) }

method capitalized {
    var result := ""
    var inWord := false
    self.do { character →
        result := result ++ if (inWord) then { character } else { character.asUpper }
        def joins = "'’".contains(character) || primitive.textInCategory(character, "M")
        inWord := character.startsWithLetter || character.startsWithDigit || (character == "_") || (inWord && joins)
    }
    result
}

method quoted {
    self.replace "\\" with "\\\\".replace "\"" with "\\\"".replace "\{" with "\\\{"
        .replace "\n" with "\\n".replace "\r" with "\\r".replace "\t" with "\\t".replace "\l" with "\\l"
}

// A string as a collection of characters

method do(action) { eachIn(primitive.textSplit(self, "")) do(action) }
method iterator { arrayIterator(primitive.textSplit(self, "")) }
method sizeIfUnknown(action: Function0) { self.size }
method do(action) separatedBy(separator) { charactersOf(self).do(action) separatedBy(separator) }
method keysAndValuesDo(action) { charactersOf(self).keysAndValuesDo(action) }
method map⟦R⟧(function) { charactersOf(self).map(function) }
method fold⟦R⟧(function) startingWith(initial) { charactersOf(self).fold(function) startingWith(initial) }
method anySatisfy(condition) { charactersOf(self).anySatisfy(condition) }
method allSatisfy(condition) { charactersOf(self).allSatisfy(condition) }
method filter(condition) { "" << charactersOf(self).filter(condition) }
method >>(sink: Sink) { sink << self }
method <<(source: Collection) { self ++ joined(source) by "" shownBy { each → each.asString } }

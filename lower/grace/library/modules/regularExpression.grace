// Regular expressions, in the notation of JavaScript.
//
// An expression is read into a tree of matchers. A matcher's match(_)from(_)then(_) is given an attempt, a position
// and a block for the rest of the expression. It answers whether the rest succeeds from any position at which its own
// part can end, and it tries those in order of preference. The limits on a run therefore bound a search too.

type MatchResult = interface {
    position → Number
    group(i: Number) → String
    whole → String
}

method fromString(source: String) { fromString(source) modifiers "" }

method fromString(source: String) modifiers(letters: String) {
    letters.do { each →
        if ("gim".contains(each).not) then { RequestError.raise "{each} is not one of the modifiers g, i and m" }
    }
    regularExpressionFrom(source, letters)
}

class regularExpressionFrom(source, letters) is confidential {
    use basicPattern
    def reader = readerOf(source, letters.contains "i", letters.contains "m")
    def matcher = reader.whole

    method matches(text) {
        String.matches(text) && { search(text) from 1 ifFound { _ → true } ifNone { false } }
    }
    method firstMatchingPosition⟦T⟧(text: String) ifNone(action) {
        search(text) from 1 ifFound { found → found.position } ifNone(action)
    }
    method firstMatchingString⟦T⟧(text: String) ifNone(action) {
        search(text) from 1 ifFound { found → found.whole } ifNone(action)
    }
    method allMatches(text: String) {
        def all = list.empty
        var next := 1
        while { search(text) from(next) ifFound { found → all.add(found); true } ifNone { false } } do {
            next := all.last.position + max(1, all.last.whole.size)
        }
        all
    }
    method asString { "/{source}/{letters}" }

    method search(text) from(first) ifFound(action) ifNone(alternative) is confidential {
        def attempt = attemptOn(text, reader.groups)
        var end
        for (first..(text.size + 1)) do { start →
            if (matcher.match(attempt) from(start) then { after → end := after; true }) then {
                return action.apply(matchResultAt(start, attempt.between(start, end), attempt.captures))
            }
        }
        alternative.apply
    }
}

// A search through one text, with what each group has matched so far.
class attemptOn(subject, groups) is confidential {
    def captures is public = list((1..groups).map { _ → "" })
    method at(position) { subject.at(position) ifAbsent { "" } }
    method between(start, end) { subject.substringFrom(start) to(end - 1) }
    method isWordAt(position) { at(position).anySatisfy { each → isWordCode(each.ord) } }
}

class matchResultAt(start, text, captures) is confidential {
    method position { start }
    method whole { text }
    method group(i: Number) {
        if (i == 0) then { return text }
        captures.at(i) ifAbsent { BoundsError.raise "there is no group {i}; the expression has {captures.size}" }
    }
    method asString { "{text.asDebugString} at {start}" }
}

// Matchers

// One character that passes a test. A repetition of it needs no recursion.
class oneCharacter(test) is confidential {
    method accepts(attempt, position) {
        def character = attempt.at(position)
        (character ≠ "") && { test.apply(character) }
    }
    method match(attempt) from(start) then(rest) { accepts(attempt, start) && { rest.apply(start + 1) } }
}

// No text, at a position that passes a test.
class assertion(test) is confidential {
    method match(attempt) from(start) then(rest) { test.apply(attempt, start) && { rest.apply(start) } }
}

class inTurn(parts) is confidential {
    method match(attempt) from(start) then(rest) { match(attempt) from(start) part 1 then(rest) }
    method match(attempt) from(start) part(index) then(rest) is confidential {
        if (index > parts.size) then { return rest.apply(start) }
        parts.at(index).match(attempt) from(start) then { after →
            match(attempt) from(after) part(index + 1) then(rest)
        }
    }
}

class anyOf(choices) is confidential {
    method match(attempt) from(start) then(rest) {
        choices.anySatisfy { each → each.match(attempt) from(start) then(rest) }
    }
}

class capture(inner, number) is confidential {
    method match(attempt) from(start) then(rest) {
        inner.match(attempt) from(start) then { end →
            def before = attempt.captures.at(number)
            attempt.captures.at(number) put(attempt.between(start, end))
            rest.apply(end) || { attempt.captures.at(number) put(before); false }
        }
    }
}

class backReference(number, ignoresCase) is confidential {
    method match(attempt) from(start) then(rest) {
        def wanted = attempt.captures.at(number) ifAbsent { "" }
        def found = attempt.between(start, start + wanted.size)
        def isSame = (found == wanted) || { ignoresCase && (found.asUpper == wanted.asUpper) }
        isSame && { rest.apply(start + wanted.size) }
    }
}

class lookahead(inner, isWanted) is confidential {
    method match(attempt) from(start) then(rest) {
        def before = attempt.captures.copy
        def isThere = inner.match(attempt) from(start) then { _ → true }
        ((isThere == isWanted) && { rest.apply(start) }) || { attempt.captures.clear.addAll(before); false }
    }
}

// Once there are enough turns, one that matches no text fails, so that the repetition ends.
class repetition(inner, least, most, isGreedy) is confidential {
    method match(attempt) from(start) then(rest) { match(attempt) from(start) turns 0 then(rest) }
    method match(attempt) from(start) turns(taken) then(rest) is confidential {
        def again = {
            (taken < most) && {
                inner.match(attempt) from(start) then { after →
                    ((after > start) || (taken < least)) && { match(attempt) from(after) turns(taken + 1) then(rest) }
                }
            }
        }
        if (taken < least) then { return again.apply }
        if (isGreedy) then { again.apply || { rest.apply(start) } } else { rest.apply(start) || again }
    }
}

class run(character, least, most, isGreedy) is confidential {
    method match(attempt) from(start) then(rest) {
        var count := 0
        while { (count < most) && { character.accepts(attempt, start + count) } } do { count := count + 1 }
        if (count < least) then { return false }
        def lengths = if (isGreedy) then { count.downTo(least) } else { least..count }
        lengths.anySatisfy { length → rest.apply(start + length) }
    }
}

// Sets of characters, each a block that tests a code point

method isCode(code) between(bounds) is confidential { (code ≥ bounds.first.ord) && (code ≤ bounds.second.ord) }

method isWordCode(code) is confidential {
    ["az", "AZ", "09", "__"].anySatisfy { bounds → isCode(code) between(bounds) }
}

method endsLine(character) is confidential { (character ≠ "") && { "\n\r\u2028\u2029".contains(character) } }

method namedSet(letter) is confidential {
    def members = match (letter.asLower)
        case { "d" → { code → isCode(code) between "09" } }
        case { "w" → { code → isWordCode(code) } }
        case { "s" → { code → (code == 32) || isCode(code) between "\t\r" } }
    if (letter == letter.asLower) then { members } else { { code → members.apply(code).not } }
}

// Reading

class readerOf(source, ignoresCase, isMultiline) is confidential {
    var groups is readable := 0
    var next := 1

    method peek { source.at(next) ifAbsent { "" } }
    method sees(characters) { (peek ≠ "") && { characters.contains(peek) } }
    method skips(text) {
        (source.substringFrom(next) size(text.size) == text) && { next := next + text.size; true }
    }
    method take {
        if (peek == "") then { refuse "it ends too soon" }
        next := next + 1
        source.at(next - 1)
    }
    method refuse(reason) { RequestError.raise "‹{source}› is not a regular expression: {reason}" }

    // Reads up to so many digits, or gives NaN if there is none.
    method numeral(base, longest) {
        def digits = "0123456789abcdef".substringFrom 1 size(base)
        def start = next
        var value := 0
        while { ((next - start) < longest) && sees(digits ++ digits.asUpper) } do {
            value := value * base + digits.indexOf(take.asLower) - 1
        }
        if (next > start) then { value } else { 0 / 0 }
    }

    method whole {
        def matcher = alternatives
        if (peek ≠ "") then { refuse "the ) at {next} closes nothing" }
        matcher
    }

    method alternatives {
        def choices = list [terms]
        while { skips "|" } do { choices.add(terms) }
        if (choices.size == 1) then { choices.first } else { anyOf(choices) }
    }

    method terms {
        def parts = list.empty
        while { (peek ≠ "") && sees "|)".not } do { parts.add(quantified(atom)) }
        if (parts.size == 1) then { parts.first } else { inTurn(parts) }
    }

    method quantified(inner) {
        if (skips "*") then { return repeated(inner, 0, infinity) }
        if (skips "+") then { return repeated(inner, 1, infinity) }
        if (skips "?") then { return repeated(inner, 0, 1) }
        def start = next
        if (skips "\{" && { sees "0123456789" }) then {
            def least = numeral(10, 15)
            def most = if (skips ",") then { numeral(10, 15) } else { least }
            if (skips "\}") then { return repeated(inner, least, if (most.isNaN) then { infinity } else { most }) }
        }
        next := start   // A brace that begins no count stands for itself.
        inner
    }

    method repeated(inner, least, most) {
        if (least > most) then { refuse "the counts {least} and {most} are out of order" }
        def isGreedy = skips "?".not
        if (primitive.responds(inner, "accepts(_,_)")) then { return run(inner, least, most, isGreedy) }
        repetition(inner, least, most, isGreedy)
    }

    method atom {
        if (sees "*+?") then { refuse "the {peek} at {next} has nothing to repeat" }
        if (skips "(") then { return group }
        if (skips "[") then { return bracketedSet }
        if (skips ".") then { return oneCharacter { each → endsLine(each).not } }
        if (skips "^") then { return edge(-1) }
        if (skips "$") then { return edge 0 }
        if (skips "\\b") then { return boundary(true) }
        if (skips "\\B") then { return boundary(false) }
        if (seesReference) then { return backReference(take.asNumber, ignoresCase) }
        characterIn(asSet(element), true)
    }

    // The start or the end of a line, as the character before the position or the one at it shows.
    method edge(offset) {
        assertion { attempt, position →
            def beyond = attempt.at(position + offset)
            (beyond == "") || (isMultiline && endsLine(beyond))
        }
    }

    method boundary(isWanted) {
        assertion { attempt, position → (attempt.isWordAt(position - 1) ≠ attempt.isWordAt(position)) == isWanted }
    }

    // One digit after a backslash names a group, if there has been such a group. It skips the backslash if so.
    method seesReference {
        def digit = source.at(next + 1) ifAbsent { "" }
        def isAlone = source.at(next + 2) ifAbsent { "" }.startsWithDigit.not
        isAlone && isIndex(digit.asNumber) among(groups) && { skips "\\" }
    }

    method group {
        if (skips "?:") then { return closed }
        if (skips "?=") then { return lookahead(closed, true) }
        if (skips "?!") then { return lookahead(closed, false) }
        if (sees "?") then { refuse "(? must be followed by :, = or !" }
        groups := groups + 1
        def number = groups
        capture(closed, number)
    }

    method closed {
        def inner = alternatives
        if (skips ")".not) then { refuse "a ( is never closed" }
        inner
    }

    method bracketedSet {
        def isWanted = skips "^".not
        def sets = list.empty
        while { skips "]".not } do { sets.add(elementOrRange) }
        characterIn({ code → sets.anySatisfy { each → each.apply(code) } }, isWanted)
    }

    method elementOrRange {
        def low = element
        def isRange = isNumber(low) && (source.substringFrom(next) size 2 ≠ "-]") && { skips "-" }
        if (isRange.not) then { return asSet(low) }
        def high = element
        if (isNumber(high).not) then { return { code → (code == low) || (code == "-".ord) || high.apply(code) } }
        if (low > high) then { refuse "the range that ends at {next - 1} is out of order" }
        { code → (code ≥ low) && (code ≤ high) }
    }

    // A code point, or else a set.
    method element {
        if (skips "\\".not) then { return take.ord }
        if (sees "dDwWsS") then { return namedSet(take) }
        if (sees "01234567") then { return numeral(8, 3) }
        if (sees "btnvfr") then { return 7 + "btnvfr".indexOf(take) }
        def letter = take
        def digits = if (letter == "x") then { 2 } elseif { letter == "u" } then { 4 } else { return letter.ord }
        def start = next
        def code = numeral(16, digits)
        if (next < (start + digits)) then { refuse "\\{letter} needs {digits} hexadecimal digits" }
        code
    }

    method asSet(item) { if (isNumber(item)) then { { code → code == item } } else { item } }

    method characterIn(members, isWanted) {
        oneCharacter { each →
            def spellings = if (ignoresCase) then { [each, each.asUpper, each.asLower] } else { [each] }
            spellings.anySatisfy { spelling → members.apply(spelling.ord) } == isWanted
        }
    }
}

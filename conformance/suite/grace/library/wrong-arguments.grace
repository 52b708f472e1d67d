// Each request gives a method of the library an argument of the wrong type.
def wrong = [
    { (6@8).distanceTo "home" }, { (1@2) + 3 }, { (1@2) - "a" }, { (1@2).dot 1 }, { (1@2) * "a" }, { 1@"a" },
    { 1 + "a" }, { 1 < "a" }, { 1.compare "a" }, { 1.."a" }, { 1.inBase "a" }, { 1 | done },
    { "a" < 1 }, { "a" * "b" }, { "a".at "b" }, { "a".contains 1 }, { "a".substringFrom "b" size 1 }, { "a".split 1 },
    { "a".replace 1 with 2 }, { "a".indexOf "a" ifAbsent 0 }, { "".do 1 }, { "".map 1 }, { "" << 1 }, { "" >> 1 },
    { true && 1 }, { false.ifTrue 1 }, { true.ifTrue { } ifFalse 1 },
    { [].do 1 }, { [].do { x → } separatedBy 1 }, { [].map 1 }, { [].filter 1 },
    { [].fold 1 startingWith 0 }, { [].anySatisfy 1 }, { [].allSatisfy 1 }, { [] ++ 1 }, { [] >> 1 }, { [1].at "a" },
    { [1].at 1 ifAbsent 0 }, { [].keysAndValuesDo 1 }, { [].sortedBy 1 }, { (1..0).do 1 },
    { [].map { x → x }.do 1 }, { list 1 }, { sequence.withAll 1 }, { list.empty.addAll 1 }, { list.empty.sortBy 1 },
    { list.empty.removeAll 1 }, { list [1].remove 1 ifAbsent 0 }, { list [1].insert 1 at "a" }, { list [1].removeAt "a" },
    { set 1 }, { set.empty ** 1 }, { set.empty -- 1 }, { set.empty.isSubset 1 }, { set.empty.find 1 ifNone { } },
    { dictionary 1 }, { dictionary [1] }, { dictionary.empty ++ [] }, { dictionary.empty -- 1 },
    { dictionary.empty.at 1 ifAbsent 0 }, { dictionary.empty.keysDo 1 }, { dictionary.empty.removeAllKeys 1 },
    { primitiveArray.new "a" }, { for 1 do { x → } }, { for [] do 1 }, { for [] and 1 do { x, y → } },
    { while { false } do 1 }, { do 1 while { false } }, { repeat 0 times 1 }, { repeat "a" times { } }, { valueOf 1 },
    { Exception.refine 1 }, { Exception.raise 1 }, { Number <: 1 }, { Number + 1 }, { Number & done }
]
wrong.keysAndValuesDo { number, request →
    try {
        request.apply
        print "{number} raises nothing"
    } catch { _: TypeError → } catch { other → print "{number} raises {other}" }
}
print(try { [1].do 1 } catch { e: TypeError → "line {e.lineNumber}" })
[].do { print "A block that is never applied may have any number of parameters." }

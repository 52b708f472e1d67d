dialect "minispec"
describe "numbers" with {
    specify "add" by { expect(1 + 1) toBe 2 }
    specify "differ" by { expect 1 notToBe 1 orSay "they are the same" }
    specify "raise" by { expect { Exception.raise "a b" } toRaise(Exception) mentioning "b" and "a" }
}

dialect "minitest"
testSuite {
    def l = list.empty
    test "adds" by { assert(l.add 1.size) shouldBe 1 }
    test "starts afresh" by { assert(l.isEmpty) description "not empty" }
    test "raises" by { assert { l.first } shouldRaise(BoundsError) }
    test "types" by {
        assert(l) hasType(List)
        deny(l) hasType(Set)
        assert(1 / 3) shouldEqual 0.33 within 0.01
    }
}
exit
print "not reached"

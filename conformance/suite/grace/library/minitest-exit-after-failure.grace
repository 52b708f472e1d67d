dialect "minitest"
testSuite "named" with {
    test "quiet" by { assert { } shouldRaise(Exception) }
    test "empty" by { }
}
exit

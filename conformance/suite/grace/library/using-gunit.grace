import "gUnit" as gUnit
class arithmetic {
    class forMethod(m) {
        inherit gUnit.testCaseNamed(m)
        var n := 0
        method setup { n := n + 1 }
        method testFresh { assert(n) shouldBe 1 }
        method testFreshAgain { deny(n > 1) }
        method testWrong { assert(n) shouldntBe 1 }
        method testBroken { Exception.raise "broken" }
        method helper { failBecause "not a test" }
    }
}
gUnit.testSuite.fromTestMethodsIn(arithmetic).runAndPrintResults

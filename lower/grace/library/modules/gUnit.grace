// Unit tests: a test is a method whose name starts with "test", run on an object of its own.

def AssertionFailure is public = Exception.refine "AssertionFailure"

var runningResult := false  // the result that the test in progress reports to
var allPassed := true

// Each assertion requests countOneAssertion once.
trait assertion {
    method countOneAssertion is required

    method assert(condition: Boolean) description(complaint) {
        self.countOneAssertion
        check(condition) orSay { complaint }
    }
    method deny(condition: Boolean) description(complaint) {
        self.countOneAssertion
        check(condition.not) orSay { complaint }
    }
    method assert(condition) { self.assert(condition) description "assertion failure" }
    method deny(condition) { self.deny(condition) description "assertion failure" }
    method failBecause(complaint) { self.assert(false) description(complaint) }

    method assert(actual) shouldBe(wanted) {
        self.countOneAssertion
        check(actual == wanted) orSay { "‹{actual}› should be ‹{wanted}›" }
    }
    method assert(actual) shouldntBe(unwanted) {
        self.countOneAssertion
        check((actual == unwanted).not) orSay { "‹{actual}› should not be ‹{unwanted}›" }
    }
    method assert(actual) shouldEqual(wanted) within(epsilon) {
        self.countOneAssertion
        check((actual - wanted).abs ≤ epsilon) orSay { "‹{actual}› should be approximately ‹{wanted}›" }
    }

    method assert(actual) hasType(wanted) {
        self.countOneAssertion
        check(wanted.matches(actual)) orSay { "{actual} does not have {wanted}" }
    }
    method deny(actual) hasType(unwanted) {
        self.countOneAssertion
        check(unwanted.matches(actual).not) orSay { "{actual} has {unwanted}" }
    }
    method assertType(candidate) describes(actual) {
        def missing = list(sequenceOfArray(primitive.methodNames(actual)).filter { each →
            (candidate.methodNames.contains(each) || Object.methodNames.contains(each)).not
        })
        self.countOneAssertion
        check(missing.isEmpty) orSay { "{candidate} lacks the methods {sequence(missing)} of {actual}" }
    }

    method assert(action) shouldRaise(kind) {
        self.countOneAssertion
        run(action) expecting(kind) mentioning []
    }
    method assert(action) shouldRaise(kind) mentioning(text) {
        self.countOneAssertion
        run(action) expecting(kind) mentioning [text]
    }
    method assert(action) shouldRaise(kind) mentioning(text) and(more) {
        self.countOneAssertion
        run(action) expecting(kind) mentioning [text, more]
    }
    method assert(action) shouldntRaise(kind) {
        self.countOneAssertion
        try { action.apply } catch { packet →
            if (kind.matches(packet)) then { AssertionFailure.raise "code raised exception {packet.exception}" }
        }
        done
    }
}

method check(holds) orSay(complaint) is confidential {
    if (holds.not) then { AssertionFailure.raise(complaint.apply) }
}

// The verdict is given in finally, since the action may leave by a return.
method run(action) expecting(kind) mentioning(texts) is confidential {
    var complaint := "code did not raise an exception"
    try { action.apply } catch { packet →
        complaint := complaintAbout(packet) expecting(kind) mentioning(texts)
    } finally {
        if (complaint ≠ "") then { AssertionFailure.raise(complaint) }
    }
    done
}

method complaintAbout(packet) expecting(kind) mentioning(texts) is confidential {
    if (kind.matches(packet).not) then { return "code raised exception {packet.exception}: {packet.message} instead of {kind}" }
    texts.do { text →
        if (packet.message.contains(text).not) then {
            return "code raised exception {packet.exception}, but its message \"{packet.message}\" does not mention \"{text}\""
        }
    }
    ""
}

// Test cases

class testCaseNamed(methodName) {
    use assertion
    method name { methodName }
    method size { 1 }
    method setup { }
    method teardown { }
    method countOneAssertion { countAssertion }
    method run(result) {
        result.runTest(methodName) by {
            try {
                self.setup
                primitive.perform(self, methodName)
            } finally { self.teardown }
        }
    }
    method runAndPrintResults { testSuite.with(self).runAndPrintResults }
}

method countAssertion { if (false ≠ runningResult) then { runningResult.countOneAssertion } }

// Suites

def testSuite is public = object {
    method empty { suiteOf [] }
    method with(test) { suiteOf [test] }
    method withAll(tests) { suiteOf(tests) }
    method fromTestMethodsIn(testClass) { fromTestMethodsIn(testClass) named(withoutArticle(testClass.asString)) }
    method fromTestMethodsIn(testClass) named(title) {
        def names = sequenceOfArray(primitive.methodNames(testClass.forMethod "test"))
        def suite = suiteOf(names.filter { each → each.startsWith "test" && each.endsWith ")".not }.map { each → testClass.forMethod(each) })
        suite.name := title
        suite
    }
}

method withoutArticle(text) is confidential {
    ["a ", "an ", "the "].do { article → if (text.startsWith(article)) then { return text.substringFrom(article.size + 1) } }
    text
}

class suiteOf(initial) is confidential {
    def members = list(initial)
    var name is public := ""
    method add(test) { members.add(test); self }
    method addAll(tests) { members.addAll(tests); self }
    method ++(tests) { suiteOf(members ++ tests) }
    method do(action) { members.do(action) }
    method iterator { members.iterator }
    method size { members.fold { total, each → total + each.size } startingWith 0 }
    method run(result) { members.do { each → each.run(result) } }
    method runAndPrintResults {
        def result = testResult
        run(result)
        result.printNamed(name)
    }
}

// Results

type TestRecord = interface { name; message }

class testRecordFor(testName) message(text) {
    method name { testName }
    method message { text }
    method asString { "{testName}: {text}" }
}

class testResult {
    def failed = list.empty
    def errored = list.empty
    var numberRun is readable := 0
    var assertions := 0

    method countOneAssertion { assertions := assertions + 1 }

    method runTest(testName) by(body) {
        def enclosing = runningResult
        runningResult := self
        numberRun := numberRun + 1
        assertions := 0
        try {
            body.apply
            if (assertions == 0) then { AssertionFailure.raise "no assertions were checked in this test" }
        } catch { packet: AssertionFailure →
            failed.add(testRecordFor(testName) message(packet.message))
        } catch { packet →
            errored.add(testRecordFor(testName) message "{packet.exception}: {packet.message}")
        } finally { runningResult := enclosing }
        done
    }

    method failures { byName(failed) }
    method errors { byName(errored) }
    method numberOfFailures { failed.size }
    method numberOfErrors { errored.size }
    method failedTestNames { list(failures.map { each → each.name }) }
    method erroredTestNames { list(errors.map { each → each.name }) }

    method summary { "{numberRun} run, {failed.size} failed, {errored.size} error{if (errored.size == 1) then { "" } else { "s" }}" }
    method detailedSummary { summary ++ section "Failures" of(failed) ++ section "Errors" of(errored) }
    method printNamed(title) {
        allPassed := allPassed && failed.isEmpty && errored.isEmpty
        print(if (title == "") then { detailedSummary } else { "{title}: {detailedSummary}" })
    }
}

method byName(records) is confidential { records.sortedBy { a, b → a.name.compare(b.name) } }

method section(heading) of(records) is confidential {
    if (records.isEmpty) then { "" } else { "\n{heading}:" << byName(records).map { each → "\n    {each}" } }
}

method exit {
    if (allPassed.not) then { AssertionFailure.raise "some tests did not pass" }
    print "all tests passed"
    primitive.exit
}

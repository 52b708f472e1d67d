// A dialect for tests. A suite's block runs once to find its tests, and again for each of them,
// with only that test's body enabled, so that every test has fresh definitions.

import "gUnit" as gUnit
use gUnit.assertion

// A test that errs is never run again, whatever this says.
var numberOfErrorsToRerun is public := 0

// What test(_)by(_) does at present. Outside any suite, a test is a suite of its own.
var onTest := { title, body → testSuite { test(title) by(body) } }

method countOneAssertion { gUnit.countAssertion }
method exit { gUnit.exit }

method test(title: String) by(body) {
    onTest.apply(title, body)
    done
}

method testSuite(suite) { testSuiteNamed "" with(suite) }
method testSuite(title) with(suite) { testSuiteNamed(title) with(suite) }

method testSuiteNamed(title: String) with(suite) {
    def names = list.empty
    visit(suite) with { name, _ → names.add(name) }
    def result = gUnit.testResult
    names.keysAndValuesDo { wanted, name → result.runTest(name) by { runTestNumber(wanted) of(suite) } }
    result.printNamed(title)
}

method runTestNumber(wanted) of(suite) is confidential {
    var number := 0
    visit(suite) with { _, body →
        number := number + 1
        if (number == wanted) then { body.apply }
    }
}

method visit(suite) with(action) is confidential {
    def before = onTest
    onTest := action
    try { suite.apply } finally { onTest := before }
}

// The dialect minitest, in the words of specifications.

import "minitest" as tests

var numberOfErrorsToRerun is public := 0

method describe(title) with(description) { tests.testSuiteNamed(title) with(description) }
method specify(fact) by(body) { tests.test(fact) by(body) }
method exit { tests.exit }

method expect(condition) orSay(complaint) { tests.assert(condition) description(complaint) }
method failAndSay(complaint) { tests.failBecause(complaint) }

method expect(actual) toBe(wanted) { tests.assert(actual) shouldBe(wanted) }
method expect(actual) toBe(wanted) orSay(complaint) { tests.assert(actual == wanted) description(complaint) }
method expect(actual) toBe(wanted) within(epsilon) { tests.assert(actual) shouldEqual(wanted) within(epsilon) }
method expect(actual) notToBe(unwanted) { tests.assert(actual) shouldntBe(unwanted) }
method expect(actual) notToBe(unwanted) orSay(complaint) { tests.deny(actual == unwanted) description(complaint) }

method expect(action) toRaise(kind) { tests.assert(action) shouldRaise(kind) }
method expect(action) toRaise(kind) mentioning(text) { tests.assert(action) shouldRaise(kind) mentioning(text) }
method expect(action) toRaise(kind) mentioning(text) and(more) { tests.assert(action) shouldRaise(kind) mentioning(text) and(more) }
method expect(action) notToRaise(kind) { tests.assert(action) shouldntRaise(kind) }

method expect(actual) toHaveType(wanted) { tests.assert(actual) hasType(wanted) }
method expect(actual) notToHaveType(unwanted) { tests.deny(actual) hasType(unwanted) }

package core

// What a program can find out about its own objects and calls.
var (
	RespondsToAll = primitive("responds-to-all", "v s",
		"whether v has a public method for each name in s, where spaces separate the names")
	MethodNames = primitive("method-names", "v",
		"a new array of the names of v's public methods, in order, but for hidden ones")
	NearestMethod = primitive("nearest-method", "v m",
		"the name of v's public method that m most likely misspells, or unit")
	Perform     = primitive("perform", "v m", "the answer of v to the request named m, with no arguments")
	OriginCalls = primitive("origin-calls", "o",
		"a new array of the calls of an origin, innermost first: each an array of routine, file and line")
)

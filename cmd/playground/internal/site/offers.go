package site

// An offer is how the page presents a language.
type offer struct {
	title    string
	indent   int
	imports  bool      // a program is one file, but may import others
	starters []starter // a newcomer sees the first
}

// A starter is a program in the folder examples.
type starter struct {
	title string
	paths []string
}

func program(title string, paths ...string) starter { return starter{title, paths} }

var offers = map[string]offer{
	"cool": {title: "Cool", indent: 2, starters: []starter{
		program("Hello, world", "hello.cl"),
		program("Reading input", "greeting.cl"),
		program("The order of evaluation", "order.cl"),
		program("Primes: loops and recursion", "primes.cl"),
		program("A stack, in two files", "stack/main.cl", "stack/stack.cl"),
		program("Find the static error", "mistake.cl"),
		program("Find the run-time error", "queue.cl"),
		program("A changed rule: the receiver first", "receiver.cl", "receiver-first.rules"),
	}},
	"grace": {title: "Grace", indent: 4, imports: true, starters: []starter{
		program("Squares: blocks and objects", "squares.grace"),
		program("A module and its tests", "shapes/tests.grace", "shapes/shapes.grace"),
		program("Find the static error", "typed.grace"),
	}},
	"groo": {title: "groo", indent: 4, starters: []starter{
		program("Planets: inheritance", "planets.groo"),
		program("A counter: closures", "counter.groo"),
		program("A square that overflows", "square.groo"),
	}},
	"o": {title: "O", indent: 2, starters: []starter{
		program("The towers of Hanoi", "hanoi.olang"),
		program("Accounts: overriding and overloading", "accounts.olang"),
		program("Half of seven", "half.olang"),
	}},
	"tard": {title: "Tard", indent: 2, starters: []starter{
		program("Euclid's algorithm", "gcd.tard"),
		program("Collatz's sequence", "collatz.tard"),
	}},
}

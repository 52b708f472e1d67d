// The program's surroundings. A run depends on nothing but its input and its seed, so they are always the same.

type Environment = interface { at(_); at(_) put(_); contains(_) }

method argv { [] }
method cwd { "/" }
method execPath { "/" }

def environ is public = object {
    def variables = dictionary.empty
    method at(key: String) { variables.at(key) ifAbsent { "" } }
    method at(key: String) put(value: String) { variables.at(key) put(value); true }
    method contains(key: String) { variables.containsKey(key) }
}

var readings := 0

// The clock moves on by a millisecond each time that it is read.
method elapsedTime {
    readings := readings + 1
    readings / 1000
}

method exit(code: Number) {
    if (code ≠ 0) then { EnvironmentException.raise "the program exited with code {code}" }
    primitive.exit
}

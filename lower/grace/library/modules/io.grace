// The standard streams. A program has no access to files or processes.

def IoException is public = EnvironmentException.refine "IoException"

type FileStream = Object & interface { read; hasNext; next; nextLine; write(_); close; iterator; pathname; isatty }

trait streamNamed(name) is confidential {
    use identityEquality
    method pathname { name }
    method asString { "the stream {name}" }
    method isatty { false }
    method close { }
    method iterator { self }
    method hasNext { false }
    method next { refuse "read" on(name) }
    method nextLine { refuse "read" on(name) }
    method read { refuse "read" on(name) }
    method write(text) { refuse "written" on(name) }
}

method refuse(verb) on(name) is confidential { IoException.raise "{name} cannot be {verb}" }

def output is public = object {
    use streamNamed "stdout"
    method write(text) { primitive.write(text.asString) }
}

def error is public = object {
    use streamNamed "stderr"
    method write(text) { primitive.writeError(text.asString) }
}

// Input arrives a line at a time, so that a program can prompt for each. A line that ends in CR LF reads as ending in LF.
def input is public = object {
    use streamNamed "stdin"
    def lines = list.empty  // all that have arrived, each with its newline
    var line := 1           // where the next character is
    var column := 1

    method fetch is confidential {
        def text = primitive.readLine
        String.matches(text) && { lines.add(primitive.trimSuffix(text, "\r") ++ "\n"); true }
    }
    method hasNext { (line ≤ lines.size) || { fetch } }
    method eof { hasNext.not }
    method current is confidential {
        if (hasNext) then { lines.at(line) } else { IteratorExhausted.raise "the input has ended" }
    }
    method next {
        def character = current.at(column)
        if (character == "\n") then { nextLine } else { column := column + 1 }
        character
    }
    method nextLine {
        def rest = current.substringFrom(column) to(current.size - 1)
        line := line + 1
        column := 1
        rest
    }
    method getline { if (hasNext) then { nextLine } else { "" } }
    method read {
        while { fetch } do { }
        "" << lines
    }
    method size { read.size }
}

method ask(question) {
    output.write(question)
    input.getline
}

method exists(path: String) { false }
method env { dictionary.empty }

method open(path: String, mode: String) { unavailable "open {path}" }
method unlink(path: String) { unavailable "remove {path}" }
method newer(path: String, other: String) { unavailable "compare {path} with {other}" }
method realpath(path: String) { unavailable "find {path}" }
method listdir(path: String) { unavailable "list {path}" }
method changeDirectory(path: String) { unavailable "change to {path}" }
method system(command: String) { unavailable "run {command}" }
method spawn(executable: String, arguments) { unavailable "run {executable}" }

method unavailable(action) is confidential {
    IoException.raise "cannot {action}: sem gives a program no files or processes, only the standard streams"
}

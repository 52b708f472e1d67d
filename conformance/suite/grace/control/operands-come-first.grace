// Every argument is evaluated, in order, before any block is applied.
method saying(word) giving(result) {
    print "make {word}"
    return {
        print "run {word}"
        result
    }
}
print(if (saying "a" giving (false)) then (saying "b" giving 1) elseif (saying "c" giving (true))
    then (saying "d" giving 2) else (saying "e" giving 3))
print(try (saying "body" giving 4) finally (saying "cleanup" giving 5))

class named { method asString { "my own name" } }
trait idle { method rest { } }
def sleeper = object {
    inherit named
    use idle
}
print(sleeper)

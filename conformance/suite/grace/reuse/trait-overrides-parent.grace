class plain { method greet { "hello" } }
trait loud { method greet { "HELLO" } }
def speaker = object {
    use loud
    inherit plain
}
print(speaker.greet)

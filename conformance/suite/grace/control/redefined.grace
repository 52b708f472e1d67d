method if(c) then(b) { "my own if" }
def odd = object {
    method <(other) { self }
    method &&(other) { "my own and" }
    method ..(other) { [other] }
}
print(if (true) then { 1 })
print((odd < 1) && { true })
for (odd..7) do { n -> print(n) }

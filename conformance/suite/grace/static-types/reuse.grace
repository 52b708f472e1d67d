dialect "staticTypes"
trait greeting {
    method name → String is required
    method greet → String { "I am {name}" }
}
class cell⟦T⟧(first: T) {
    var content: T is public := first
    method describe → Object { content }
    method secret → Number is confidential { 1 }
    method spare → Number { 0 }
}
type Named = interface { greet → String; content → Number; content:=(n: Number) → Done; describe → String }
class named → Named {
    inherit cell⟦Number⟧(4) alias plain = describe exclude spare
    use greeting
    def name: String = "four"
    method describe → String is override { "{plain} and {content + self.secret}" }
}
def it: Named = named
it.content := it.content * 2
print "{it.greet}: {it.describe}"

dialect "staticTypes"
type Stream = interface { head → Number; tail → Stream }
type Odd = interface { head → Number; tail → Even; isOdd → Boolean }
type Even = interface { head → Number; tail → Odd }
class oddFrom(n: Number) → Odd {
    def head: Number is public = n
    def isOdd: Boolean is public = true
    method tail → Even { evenFrom(n + 1) }
}
class evenFrom(n: Number) → Even {
    def head: Number is public = n
    method tail → Odd { oddFrom(n + 1) }
}
def numbers: Stream = oddFrom 1
print(numbers.tail.tail.head)

dialect "staticTypes"
trait labelled { method part → interface { name → String } is required }
trait measured { method part → interface { size → Number } is required }
trait described {
    use labelled
    use measured
    method description → String { "{part.name} of size {part.size}" }
}
class bolt {
    use described
    method part → interface { name → String; size → Number } {
        object { def name: String is public = "bolt"; def size: Number is public = 8 }
    }
}
print(bolt.description)

import "two-traits" as parts
use parts.left
use parts.right
trait both {
    use parts.left
    use parts.right
}
print(west ++ both.east)

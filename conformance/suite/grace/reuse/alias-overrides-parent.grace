trait sides {
    method left { "L" }
    method right { "R" }
}
object {
    use sides alias left = right alias right = left
    print(left ++ right)
}

class base(n) { method given { n } }
class heir(width) {
    inherit base(width)
    def width is public = 0
}
print(heir(3).given)

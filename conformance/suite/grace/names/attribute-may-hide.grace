def size = 1
class bag(count) {
    def size = 2
    method count { size }
}
print(bag(0).count)

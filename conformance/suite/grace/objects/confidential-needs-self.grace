class cell {
    method hidden is confidential { 4 }
    method own { self.hidden }
    method peek(other) { other.hidden }
}
def one = cell
print(one.own)
one.peek(one)

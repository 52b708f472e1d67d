// A module. Another file may import it as "shapes".
class rectangle(width, height) {
    method area { width * height }
}

class square(side) {
    inherit rectangle(side, side)
}

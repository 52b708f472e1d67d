method root(n) {
    var guess := n / 2 + 0.5
    var i := 0
    while { i < 8 } do {
        guess := (guess + n / guess) / 2
        i := i + 1
    }
    guess
}

class body(x0, y0, z0, vx0, vy0, vz0, m) {
    var x is readable := x0
    var y is readable := y0
    var z is readable := z0
    var vx := vx0
    var vy := vy0
    var vz := vz0
    def mass is public = m

    method attract(other) {
        def dx = x - other.x
        def dy = y - other.y
        def dz = z - other.z
        def square = dx * dx + dy * dy + dz * dz
        def pull = 0.001 / (square * root(square))
        push(dx, dy, dz, 0 - other.mass * pull)
        other.push(dx, dy, dz, mass * pull)
    }

    method push(dx, dy, dz, scale) {
        vx := vx + dx * scale
        vy := vy + dy * scale
        vz := vz + dz * scale
    }

    method move {
        x := x + 0.001 * vx
        y := y + 0.001 * vy
        z := z + 0.001 * vz
    }
}

method main {
    def a = body(0, 0, 0, 0, 0, 0, 40)
    def b = body(2.5, 0, 0, 0, 4, 0.1, 0.04)
    def c = body(0, 5, 0.1, 2.8, 0, 0, 0.01)
    def d = body(8, 0, 0.5, 0, 2.2, 0, 0.02)
    var step := 0
    while { step < 30000 } do {
        a.attract(b); a.attract(c); a.attract(d)
        b.attract(c); b.attract(d); c.attract(d)
        a.move; b.move; c.move; d.move
        step := step + 1
    }
    var distance := root(d.x * d.x + d.y * d.y)
    var thousandths := 0
    while { distance > 0 } do {
        distance := distance - 0.001
        thousandths := thousandths + 1
    }
    print(thousandths)
}

main

def root(x):
    guess, i = x / 2.0 + 0.5, 0
    while i < 8:
        guess = (guess + x / guess) / 2.0
        i = i + 1
    return guess


class Body:
    def __init__(self, x, y, z, vx, vy, vz, mass):
        self.x, self.y, self.z = x, y, z
        self.vx, self.vy, self.vz = vx, vy, vz
        self.mass = mass

    def attract(self, other):
        dx, dy, dz = self.x - other.x, self.y - other.y, self.z - other.z
        square = dx * dx + dy * dy + dz * dz
        pull = 0.001 / (square * root(square))
        self.push(dx, dy, dz, 0.0 - other.mass * pull)
        other.push(dx, dy, dz, self.mass * pull)

    def push(self, dx, dy, dz, scale):
        self.vx = self.vx + dx * scale
        self.vy = self.vy + dy * scale
        self.vz = self.vz + dz * scale

    def move(self):
        self.x = self.x + 0.001 * self.vx
        self.y = self.y + 0.001 * self.vy
        self.z = self.z + 0.001 * self.vz


def main():
    a = Body(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0)
    b = Body(2.5, 0.0, 0.0, 0.0, 4.0, 0.1, 0.04)
    c = Body(0.0, 5.0, 0.1, 2.8, 0.0, 0.0, 0.01)
    d = Body(8.0, 0.0, 0.5, 0.0, 2.2, 0.0, 0.02)
    step = 0
    while step < 30000:
        a.attract(b); a.attract(c); a.attract(d)
        b.attract(c); b.attract(d); c.attract(d)
        a.move(); b.move(); c.move(); d.move()
        step = step + 1
    distance, thousandths = root(d.x * d.x + d.y * d.y), 0
    while distance > 0.0:
        distance, thousandths = distance - 0.001, thousandths + 1
    print(thousandths)


main()

local function root(x)
  local guess, i = x / 2.0 + 0.5, 0
  while i < 8 do
    guess = (guess + x / guess) / 2.0
    i = i + 1
  end
  return guess
end

local Body = {}
Body.__index = Body

local function body(x, y, z, vx, vy, vz, mass)
  return setmetatable({ x = x, y = y, z = z, vx = vx, vy = vy, vz = vz, mass = mass }, Body)
end

function Body:attract(other)
  local dx, dy, dz = self.x - other.x, self.y - other.y, self.z - other.z
  local square = dx * dx + dy * dy + dz * dz
  local pull = 0.001 / (square * root(square))
  self:push(dx, dy, dz, 0.0 - other.mass * pull)
  other:push(dx, dy, dz, self.mass * pull)
end

function Body:push(dx, dy, dz, scale)
  self.vx = self.vx + dx * scale
  self.vy = self.vy + dy * scale
  self.vz = self.vz + dz * scale
end

function Body:move()
  self.x = self.x + 0.001 * self.vx
  self.y = self.y + 0.001 * self.vy
  self.z = self.z + 0.001 * self.vz
end

local a = body(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0)
local b = body(2.5, 0.0, 0.0, 0.0, 4.0, 0.1, 0.04)
local c = body(0.0, 5.0, 0.1, 2.8, 0.0, 0.0, 0.01)
local d = body(8.0, 0.0, 0.5, 0.0, 2.2, 0.0, 0.02)
local step = 0
while step < 30000 do
  a:attract(b); a:attract(c); a:attract(d)
  b:attract(c); b:attract(d); c:attract(d)
  a:move(); b:move(); c:move(); d:move()
  step = step + 1
end
local distance, thousandths = root(d.x * d.x + d.y * d.y), 0
while distance > 0.0 do
  distance, thousandths = distance - 0.001, thousandths + 1
end
print(thousandths)

-- The DeltaBlue incremental constraint solver of Freeman-Benson, Maloney and Borning, on a chain of equalities.
-- A lower strength is stronger. Collections are linked lists, which every language here can build.

local WEAKEST = 9
local Anchor, Equality, Planner = {}, {}, {}
Anchor.__index, Equality.__index, Planner.__index = Anchor, Equality, Planner

local function link(item, rest) return { item = item, rest = rest } end
local function variable() return { value = 0, walk = WEAKEST, mark = 0 } end

local function anchor(v, strength)
  local self = setmetatable({ strength = strength, variable = v }, Anchor)
  v.constraints = link(self, v.constraints)
  return self
end

function Anchor:choose(mark)
  self.output = nil
  if self.variable.mark ~= mark and self.strength < self.variable.walk then self.output = self.variable end
end

function Anchor:recalculate() self.output.walk = self.strength end
function Anchor:execute() end

local function equality(a, b, strength)
  local self = setmetatable({ strength = strength, a = a, b = b }, Equality)
  a.constraints = link(self, a.constraints)
  b.constraints = link(self, b.constraints)
  return self
end

function Equality:choose(mark)
  self.source, self.output = self.a, self.b
  if self.b.mark == mark or (self.a.mark ~= mark and self.a.walk > self.b.walk) then
    self.source, self.output = self.b, self.a
  end
  if self.output.mark == mark or self.strength >= self.output.walk then self.output = nil end
end

function Equality:recalculate()
  self.output.walk = self.strength
  if self.source.walk > self.strength then self.output.walk = self.source.walk end
end

function Equality:execute() self.output.value = self.source.value end

local function consumers(v, rest)
  local l = v.constraints
  while l do
    if l.item.output and l.item.output ~= v then rest = link(l.item, rest) end
    l = l.rest
  end
  return rest
end

function Planner:add(constraint)
  self.mark = self.mark + 1
  while constraint do constraint = self:satisfy(constraint) end
end

function Planner:satisfy(constraint)
  constraint:choose(self.mark)
  local output = constraint.output
  if not output then return nil end
  if constraint.source then constraint.source.mark = self.mark end
  local overridden = output.determiner
  if overridden then overridden.output = nil end
  output.determiner = constraint
  self:propagate(link(constraint, nil))
  output.mark = self.mark
  return overridden
end

function Planner:propagate(todo)
  while todo do
    todo.item:recalculate()
    todo = consumers(todo.item.output, todo.rest)
  end
end

function Planner:retract(edit, stay)
  local v = edit.output
  v.constraints = v.constraints.rest
  v.determiner, v.walk = nil, WEAKEST
  self:propagate(consumers(v, nil))
  self:add(stay)
end

function Planner:plan(edit)
  local first = link(edit, nil)
  local last, todo = first, consumers(edit.output, nil)
  while todo do
    last.rest = link(todo.item, nil)
    last = last.rest
    todo = consumers(todo.item.output, todo.rest)
  end
  return first
end

local function chain(length)
  local planner, first = setmetatable({ mark = 0 }, Planner), variable()
  local last, i = first, 0
  while i < length do
    local following = variable()
    planner:add(equality(last, following, 0))
    last, i = following, i + 1
  end
  local stay = anchor(last, 3)
  planner:add(stay)
  local edit = anchor(first, 2)
  planner:add(edit)
  local plan, total = planner:plan(edit), 0
  i = 0
  while i < 100 do
    first.value = i
    local l = plan
    while l do
      l.item:execute()
      l = l.rest
    end
    total, i = total + last.value, i + 1
  end
  planner:retract(edit, stay)
  return total + first.walk
end

local total, i = 0, 0
while i < 200 do total, i = total + chain(100), i + 1 end
print(total)

local Leaf, Fork = {}, {}
Leaf.__index, Fork.__index = Leaf, Fork

function Leaf:size() return 1 end
function Fork:size() return 1 + self.left:size() + self.right:size() end

local function build(depth)
  if depth == 0 then return setmetatable({}, Leaf) end
  return setmetatable({ left = build(depth - 1), right = build(depth - 1) }, Fork)
end

local total, i = 0, 0
while i < 40 do
  total = total + build(14):size()
  i = i + 1
end
print(total)

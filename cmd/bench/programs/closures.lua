local function counter(step)
  local count = 0
  return function(n)
    count = count + step
    return n + count
  end
end

local function compose(f, g)
  return function(n) return g(f(n)) end
end

local i, total = 0, 0
while i < 300000 do
  local both = compose(counter(1), counter(2))
  total = both(both(total)) - 8
  i = i + 1
end
print(total)

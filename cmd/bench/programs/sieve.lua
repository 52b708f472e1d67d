local function sieve(limit)
  local marked, primes = {}, {}
  for _ = 1, limit do marked[#marked + 1] = false end
  for n = 2, limit do
    if not marked[n] then
      primes[#primes + 1] = n
      local multiple = n * n
      while multiple <= limit do
        marked[multiple] = true
        multiple = multiple + n
      end
    end
  end
  return primes
end

local total = 0
for _ = 1, 10 do
  local primes, gaps, previous = sieve(100000), {}, 0
  for _, p in ipairs(primes) do
    local gap = p - previous
    gaps[gap] = (gaps[gap] or 0) + 1
    previous = p
  end
  total = total + gaps[6]
  for _, p in ipairs(primes) do total = total + p % 10 end
end
print(total)

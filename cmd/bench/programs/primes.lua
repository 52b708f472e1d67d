local n, count = 2, 0
while n < 120000 do
  local d, prime = 2, 1
  while d * d <= n do
    if n // d * d == n then prime, d = 0, n // 4 + 2 end
    d = d + 1
  end
  count = count + prime
  n = n + 1
end
print(count)

local function binary(n)
  local digits = ""
  while n > 0 do
    if n // 2 * 2 == n then digits = "0" .. digits else digits = "1" .. digits end
    n = n // 2
  end
  return digits
end

local n, found, line = 1, 0, ""
while n < 100000 do
  local word = binary(n)
  if word .. "1" == binary(n + n + 1) then found = found + 1 end
  line = line .. word
  if n // 500 * 500 == n then line = "" end
  n = n + 1
end
print(found)

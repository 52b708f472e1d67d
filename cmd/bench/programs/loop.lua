local i, total = 0, 0
while i < 4000000 do
  total = total + i * 3
  if total > 20000000 then total = total - 19999999 end
  i = i + 1
end
print(total)

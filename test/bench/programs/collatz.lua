local function steps(n)
  local count = 0
  while n ~= 1 do
    if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
    count = count + 1
  end
  return count
end

local best, longest = 1, 0
for start = 1, 999999 do
  local length = steps(start)
  if length > longest then best, longest = start, length end
end
print(best .. " " .. longest)

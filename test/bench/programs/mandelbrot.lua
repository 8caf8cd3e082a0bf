local total = 0
for row = 0, 799 do
  for column = 0, 999 do
    local cx, cy = column * 0.003 - 2.0, row * 0.003 - 1.2
    local x, y, iterations = 0.0, 0.0, 0
    while iterations < 400 and x * x + y * y <= 4.0 do
      x, y = x * x - y * y + cx, 2.0 * x * y + cy
      iterations = iterations + 1
    end
    total = total + iterations
  end
end
print(total)

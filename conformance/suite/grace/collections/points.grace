def p = 3@4
print [p + (1@1), p - (1@1), -p, p * 2, p / 2, p.length, p.distanceTo(3@0), p ⋅ (1@2), p.norm, p == (3@4)]

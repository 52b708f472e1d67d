dialect "parts/superset"
print(valueOf { 1 })

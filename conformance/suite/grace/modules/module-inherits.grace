import "parts/shapes" as shapes
inherit shapes.square 2
print(area)

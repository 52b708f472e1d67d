print "main runs last"
import "parts/tiles" as tiles
import "parts/shapes" as shapes: interface { square(_) }
def tile = object { inherit shapes.square 3 }
print "{tile.area} {tiles.shapes.made}"

class sensor(reading) { method apply { reading } }
def heir = object { inherit sensor(true) }
print(true && sensor(false))
print(false || heir)
if (object { def apply is public = true }) then { print "field" }

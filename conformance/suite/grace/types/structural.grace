type Named = interface { name -> String }
print(Named.matches(object { def name is public = 1 }))
print(Named.matches(object { def name = "hidden" }))
print(Named)

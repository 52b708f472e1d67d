def box = object {
    def label is public = "tin"
    var weight is public := 2
    var age is readable := 7
    method grow { age := age + 1 }
}
box.weight := box.weight * 3
box.grow
print "{box.label} {box.weight} {box.age}"

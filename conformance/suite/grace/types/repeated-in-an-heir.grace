class base { type Item = interface { id } }
def heir = object {
    inherit base
    type Item = interface { id }
}
print(heir.Item)

class sized(n) { method size { n } }
method doubled(n) -> interface { size } { return sized(n * 2) }
def heir = object {
    inherit doubled 4
    method more { size + 1 }
}
print(heir.more)
print(doubled(1).size)

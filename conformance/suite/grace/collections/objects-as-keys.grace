class key(n) {
    use equality
    method value { n }
    method ==(other) { n == other.value }
    method hash { n % 2 }
}
def d = dictionary.empty
for (1..4) do { n → d.at(key(n)) put(n) }
d.at(key 3) put 30.removeKey(key 1)
print [d.size, d.at(key 3), d.at(key 4), d.containsKey(key 1)]
print(set [ [1, 2], 1..2, 1@2, 1@2, 0, -0].size)

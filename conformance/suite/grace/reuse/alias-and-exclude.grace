class bird {
    method move { "fly" }
    method sing { "tweet" }
}
def penguin = object {
    inherit bird alias birdMove = move exclude sing
    method move { "swim, not {birdMove}" }
}
print(penguin.move)
print(interface { sing }.matches(penguin))
print(interface { birdMove }.matches(penguin))

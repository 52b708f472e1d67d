def house = object {
    def colour = "red"
    class door {
        method shade { outer.colour }
    }
}
def shed = object {
    def colour = "green"
    def gate is public = object { inherit house.door }
}
print(shed.gate.shade)

dialect "staticTypes"
type Cloneable = interface { clone → Self }
type Coloured = interface { colour → String }
method twin(original: Cloneable & Coloured) → String { original.clone.colour }
class counter {
    var count: Number is readable := 0
    method step → Self {
        count := count + 1
        self
    }
}
def painted: Cloneable & Coloured = object {
    inherit counter
    method colour → String { "red {self.step.step.count}" }
    method clone → Self { self }
    method again → String { step.colour }
}
print(twin(painted))

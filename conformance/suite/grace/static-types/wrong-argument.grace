dialect "staticTypes"
method move(steps: Number) towards(place: String) → Done { }
move 3 towards true

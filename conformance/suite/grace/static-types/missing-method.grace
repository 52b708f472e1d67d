dialect "staticTypes"
type Pen = interface { moveTo(x: Number, y: Number) → Done }
method park(pen: Pen) → Done { pen.moveTo(0) }

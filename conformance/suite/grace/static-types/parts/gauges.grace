// This module is in the standard dialect, so its annotations are read and its bodies are not checked.
type Gauge = interface { reading → Number }
def zero: Number is public = 0
class fixedAt(level: Number) → Gauge { method reading → Number { level } }
method neverRequested → Number { "unchecked" }

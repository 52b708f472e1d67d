trait left { method west { "west" } }
trait right { method east { "east" } }

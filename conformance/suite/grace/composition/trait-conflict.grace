trait a { method m { 1 } }
trait b { method m { 2 } }
object {
    use a
    use b
}

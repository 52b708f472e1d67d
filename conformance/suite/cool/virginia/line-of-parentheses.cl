-- An expression has the line of the outermost parenthesis around it.
class Main { main() : Int {
  (
  (
  1 / 0))
}; };

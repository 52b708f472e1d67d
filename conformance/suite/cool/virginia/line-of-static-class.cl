class Main inherits IO { n : Int; main() : Object {
  self -- here
  @Int.copy()
}; };

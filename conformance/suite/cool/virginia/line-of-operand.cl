class Main inherits IO { n : Int; main() : Object {
  1 + -- here
  true
}; };

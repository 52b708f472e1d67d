class Main inherits IO { n : Int; main() : Object {
  (
  missing -- here
  )
}; };

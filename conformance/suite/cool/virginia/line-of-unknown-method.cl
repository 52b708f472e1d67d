class Main inherits IO { n : Int; main() : Object {
  self
  .missing() -- here
}; };

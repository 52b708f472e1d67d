class Main inherits IO { n : Int; main() : Object {
  self -- here
  .out_int(
  "text")
}; };

class Main inherits IO { n : Int; main() : Object {
  n <- -- here
  "text"
}; };

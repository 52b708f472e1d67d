class Main inherits IO { n : Int; main() : Object {
  let a : Int <- 1, -- here
  b : Int <-
  "text" in a
}; };

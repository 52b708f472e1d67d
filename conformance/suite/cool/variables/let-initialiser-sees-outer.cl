-- An initialiser sees earlier bindings, but not its own.
class Main inherits IO {
  main() : Object { let x : Int <- 1, x : Int <- x + 1, y : Int <- x * 10 in out_int(y) };
};

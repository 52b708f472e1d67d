class Main inherits IO {
  main() : Object { out_int(2 * let x : Int <- 2 in x + 1) };
};

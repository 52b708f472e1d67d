class Main inherits IO {
  x : Int <- 1;
  main() : Object {
    out_int(x + (x <- 5))
  };
};

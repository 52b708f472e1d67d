class Main inherits IO {
  x : Int <- 1;
  main() : Object { let x : Int <- x + 1 in out_int(x) };
};

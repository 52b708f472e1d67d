class Main inherits IO {
  main() : Object { let x : Int <- 1 in { let x : Int <- 2 in x <- 3; out_int(x); } };
};

class Main inherits IO {
  bump(n : Int) : Int { n <- n + 1 };
  main() : Object { let x : Int <- 1 in { bump(x); out_int(x); } };
};

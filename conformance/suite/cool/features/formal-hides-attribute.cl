class Main inherits IO {
  x : Int <- 1;
  f(x : Int) : Int { x <- x + 10 };
  main() : Object { { out_int(f(5)); out_int(x); } };
};

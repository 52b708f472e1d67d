class Main inherits IO {
  n : Int <- 2;
  n() : Int { n + 1 };
  main() : Object { out_int(n * n()) };
};

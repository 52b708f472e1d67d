class Main inherits IO {
  main() : Object { self@IO.out_int("one") };
};
